import { describe, expect, it } from 'vitest'
import { type Node, suites } from '../../../test/conformance/suites.ts'
import { foldTree } from '../src/api/fold.ts'
import { launch } from '../src/api/launch.ts'
import { type Plan, plan } from '../src/api/plan.ts'
import type { Tree, TreeNode } from '../src/api/tree.ts'
import type { Status } from '../src/model/status.ts'
import { parsePattern } from '../src/pattern/pattern.ts'

const test = (name: string): TreeNode => ({ kind: 'test', name })
const chain = (name: string, ...children: TreeNode[]): TreeNode => ({
  kind: 'group',
  name,
  order: 'AllSucceed',
  children,
})
const after = (target: string | { files: string }, ...children: TreeNode[]): TreeNode => ({
  kind: 'block',
  after: { target },
  children,
})
const namesOf = (made: Plan): string[] =>
  made.ok ? made.tests.map(({ path, pulledIn }) => path.join('.') + (pulledIn ? '+' : '')) : []
const errorsOf = (made: Plan): string[] => (made.ok ? [] : made.errors.map(({ message }) => message))
const wordOf = (status: Status): string =>
  status.state === 'done' ? status.outcome : (status.state === 'running' && status.progress?.text) || status.state

const SHOP = [after('cart', test('ships')), chain('cart', test('opens'), test('pays')), test('other')]

describe('foldTree', () => {
  it("folds the caller's own nodes from the tests up", () => {
    const tree: Tree = { kind: 'file', file: 'a.ts', project: 'p', children: SHOP }
    const folded = foldTree<unknown, string>(tree, {
      test: (_, { project, file, path, position }) => `${project}:${file}:${position}:${path.join('.')}`,
      group: (node, children, path) => `${node === SHOP[1]} ${path}(${children})`,
      block: (node, children) => `after ${node.after.target}(${children})`,
      file: (node, children) => `${node.file}[${children.join(' | ')}]`,
    })
    expect(folded).toEqual([
      'a.ts[after cart(p:a.ts:1:ships) | true cart(p:a.ts:2:cart.opens,p:a.ts:3:cart.pays) | p:a.ts:4:other]',
    ])
  })

  it('flattens the nodes that it has no function for', () => {
    expect(foldTree(SHOP, { test: ({ name }) => name })).toEqual(['ships', 'opens', 'pays', 'other'])
    expect(foldTree([], { test: ({ name }) => name })).toEqual([])
    expect(() => foldTree(SHOP, { tests: () => 1 } as never)).toThrow(
      'Unknown key `tests` in fold. Did you mean `test`?',
    )
  })
})

describe('plan', () => {
  it('orders, selects and pulls in', () => {
    expect(namesOf(plan(SHOP))).toEqual(['cart.opens', 'cart.pays', 'ships', 'other'])
    expect(namesOf(plan(SHOP, { patterns: ['ships'] }))).toEqual(['cart.opens+', 'cart.pays+', 'ships'])
    expect(namesOf(plan(SHOP, { patterns: ['ships'], deps: false }))).toEqual(['ships'])
    expect(namesOf(plan(SHOP, { patterns: [parsePattern('NF == 2'), 'pen', ''] }))).toEqual(['cart.opens'])
  })

  it('takes a bare node, and keeps its data', () => {
    const data = { id: 7 }
    const made = plan({ kind: 'test', name: 'a', data })
    expect(made).toEqual({
      ok: true,
      tests: [{ project: '', file: '', path: ['a'], position: 1, pulledIn: false, data }],
    })
    expect(made.ok && made.tests[0]?.data).toBe(data)
  })

  it('applies rules across files', () => {
    const files: Tree = [
      { kind: 'file', file: 'api.ts', children: [test('reads'), test('writes')] },
      { kind: 'file', file: 'db.ts', children: [test('migrates')] },
    ]
    const rules = [{ tests: { files: 'api.ts' }, after: { files: 'db.ts' }, sequential: 'AllSucceed' } as const]
    expect(namesOf(plan(files, { patterns: ['writes'], rules }))).toEqual(['migrates+', 'reads+', 'writes'])
  })

  it.each([
    [SHOP, { patterns: ['Ships'] }, /selects none of the 4 tests[\s\S]*letter case/],
    [SHOP, { patterns: ['/foo/bar/'] }, /Cannot read options.patterns\[0\]: unexpected `bar`/],
    [SHOP, { rules: [{ tests: 'nothing', sequential: 'AllFinish' }] }, /rules\[0\].tests.* matches no test/],
    [SHOP, { rules: [{ tests: { project: 'web' }, sequential: 'AllFinish' }] }, /No project has that name/],
    [[after('b', test('a')), after('a', test('b'))], {}, /^Test dependencies have cycles/],
    [SHOP, { rules: [{ tests: 'db/**', sequential: 'AllFinish' }] }, /For files, write \{ "files": "db\/\*\*" \}/],
    [[after('crat', test('a')), test('cart')], {}, /matches no test[\s\S]*Nearest tests:\n {2}cart/],
    [[after({ files: 'db/**' }, test('a'))], {}, /matches no test file/],
    [[after('/a/b/', test('a'))], {}, /Cannot read the target of after\(\)/],
  ] as const)('returns the error of case %#, which launch refuses', async (tree, options, message) => {
    const made = plan(tree, options)
    expect(errorsOf(made)).toEqual([expect.stringMatching(message)])
    await expect(launch(made, () => expect.unreachable())).rejects.toThrow(message)
  })

  const file = { kind: 'file', file: 'a.ts', children: [] }
  const loop = { kind: 'group', name: 'g', children: [] as unknown[] }
  loop.children.push(loop)
  it.each([
    [undefined, 'Cannot read tree: expected a node such as'],
    [{ name: 'a' }, 'Cannot read tree.kind: expected one of "test", "group", "block", but got undefined.'],
    [[test('a'), { kind: 'test', name: 1 }], 'Cannot read tree[1].name: expected a string, but got 1.'],
    [{ kind: 'group', name: 'g', childs: [] }, 'Unknown key `childs` in tree. Did you mean `children`?'],
    [{ kind: 'group', name: 'g' }, 'Cannot read tree.children: expected an array'],
    [{ kind: 'group', name: 'g', order: 'serial', children: [] }, 'tree.order: expected one of "AllSucceed"'],
    [{ kind: 'block', after: { target: /a/ }, children: [] }, 'but got a regular expression'],
    [{ kind: 'block', after: { target: {} }, children: [] }, 'it has no `pattern`, `name`, `files` or `project`'],
    [{ kind: 'block', after: { target: { files: [] } }, children: [] }, 'an empty array matches no file'],
    [[file, file], 'Cannot read tree[1]: a.ts is given twice'],
    [[file, test('a')], 'Cannot read tree[1]: it stands beside files'],
    [{ ...file, children: [file] }, 'a file cannot be inside another node'],
    [loop, 'past the limit of 256 levels'],
  ])('refuses malformed tree %#', (tree, message) => {
    expect(() => plan(tree as Tree)).toThrow(message)
    expect(() => foldTree(tree as Tree, { test: () => 0 })).toThrow(message)
  })

  it.each([
    [{ pattern: 'a' }, 'Did you mean `patterns`?'],
    [{ patterns: 'a' }, 'Cannot read options.patterns: expected an array'],
    [{ deps: 0 }, 'expected true or false'],
    [{ rules: [{ tests: 'a' }] }, 'Cannot read options.rules[0]: it orders nothing'],
    [{ rules: [{ tests: '/a/b/', after: 'c' }] }, 'Cannot read options.rules[0].tests: unexpected `b`'],
  ])('refuses the options %j', (options, message) => {
    expect(() => plan(SHOP, options as never)).toThrow(message)
  })
})

describe('clean-ups, names and sequences', () => {
  const cleanUp = (target, name) => ({ kind: 'block', after: { type: 'CleanUp', target }, children: [test(name)] })
  const tidy = [cleanUp('opens', 'closes'), ...SHOP]
  const outcomesOf = async (made, failing) => {
    const results = await launch(made, ({ path }) => (path.at(-1) === failing ? Promise.reject(failing) : undefined))
    return results.map(({ test, status }) => `${test.path.at(-1)} ${status.outcome}`)
  }

  it('pulls in a clean-up, and puts it after all that depends on its set-up', () => {
    expect(namesOf(plan(tidy, { patterns: ['ships'] }))).toEqual(['cart.opens+', 'cart.pays+', 'ships', 'closes+'])
    expect(namesOf(plan(tidy, { patterns: ['closes'] }))).toEqual(['closes'])
    expect(namesOf(plan(tidy, { patterns: ['opens'], deps: false }))).toEqual(['cart.opens'])
  })

  it('runs a clean-up whatever failed, unless its set-up never started', async () => {
    const made = plan([cleanUp('pays', 'refunds'), ...tidy], { patterns: ['pays'] })
    expect(await outcomesOf(made, 'pays')).toEqual(['opens passed', 'pays failed', 'refunds passed', 'closes passed'])
    expect(await outcomesOf(made, 'opens')).toEqual([
      'opens failed',
      'pays blocked',
      'refunds skipped',
      'closes passed',
    ])
  })

  it.each([
    ['uploads 1', ['uploads 1', 'a.uploads 1']],
    ['a > uploads 1', ['a.uploads 1']],
    ['x > y', ['x > y', 'x.y']],
    [
      ['"$0" \\ /b/', 'uploads 10'],
      ['uploads 10', '"$0" \\ /b/'],
    ],
  ])('takes the name %j as text, whole', (name, expected) => {
    const group = (title, child) => ({ kind: 'group', name: title, children: [test(child)] })
    const others = [test('uploads 1'), test('uploads 10'), group('a', 'uploads 1'), test('x > y'), group('x', 'y')]
    const made = plan([...others, test('"$0" \\ /b/'), after({ name }, test('last'))], { patterns: ['last'] })
    expect(namesOf(made)).toEqual([...expected.map((each) => `${each}+`), 'last'])
  })

  it('says that a group is no test', () => {
    expect(errorsOf(plan([...SHOP, after({ name: 'cart' }, test('last'))])).join()).toContain('"cart" is a group')
  })

  it('lets a clean-up in a sequence wait, and pull nothing in', () => {
    const files = [[test('a')], [test('b')], [cleanUp({ files: 'f0' }, 'c')]]
    const tree = files.map((children, at) => ({ kind: 'file', file: `f${at}`, children })).reverse()
    const namesFor = (...patterns) => namesOf(plan(tree, { rules: [{ sequence: ['f0', 'f1', 'f2'] }], patterns }))
    expect([namesFor(), namesFor('a'), namesFor('c')]).toEqual([['a', 'b', 'c'], ['a', 'c+'], ['c']])
  })

  describe('with a file that has only a clean-up', () => {
    const files = { a: [test('a')], 'drop(db)': [cleanUp({ files: 'a' }, 'c')], z: [test('z')] }
    const tree = Object.entries(files)
      .map(([file, children]) => ({ kind: 'file', file, children }))
      .reverse()
    const planOf = (...rules) => plan(tree, { rules })

    it.each(['drop(db)', './drop(db)', 'drop\\(db\\)'])('waits for it, given the path %s', (path) => {
      expect(namesOf(planOf({ sequence: ['a', path, 'z'] }))).toEqual(['a', 'c', 'z'])
      expect(namesOf(planOf({ tests: { files: 'z' }, after: { files: path } }))).toEqual(['a', 'c', 'z'])
    })

    it.each([['[ad]*'], [['a', 'drop(db)']]])('runs before it, given the wider target %j', (files) => {
      expect(namesOf(planOf({ tests: { files: 'z' }, after: { files } }))).toEqual(['a', 'z', 'c'])
    })

    it('says why a glob does not wait for it', () => {
      const lines = errorsOf(planOf({ sequence: ['a', 'drop*', 'z'] }))[0].split('\n')
      expect(lines.slice(1)).toEqual([expect.stringMatching(/^A clean-up is a target only .* path alone/)])
    })

    it("says where a rule's target looks if it has no files", () => {
      const [message] = errorsOf(planOf({ tests: { name: 'z' }, after: { name: 'a' }, type: 'CleanUp' }))
      expect(message).toContain('looks only in z. To look in others, add `files`.')
    })

    it('says that other entries have taken all the files of one', () => {
      expect(errorsOf(planOf({ sequence: ['z', 'z*'] })).join()).toContain(
        'An entry leaves out the files that others name, and none is left, not even z.',
      )
    })
  })

  it('names the entry of a sequence that is skipped, or that the next one takes in', async () => {
    const tree = [{ ...test('a'), skip: true }, test('b')].map((node) => ({
      kind: 'file',
      file: node.name,
      children: [node],
    }))
    const [{ status }] = await launch(plan(tree, { rules: [{ sequence: ['a', 'b'] }] }), () => {})
    expect(status.reason).toBe('rules[0].sequence[0], {"files":"a"}, is skipped')
    const [message] = errorsOf(plan(tree, { rules: [{ sequence: [{ name: 'b' }, '**'] }] }))
    expect(message).toMatch(/\nThe next entry matches its tests too.*$/)
  })

  it('orders the entries of a sequence, where a wider glob stands for the rest', () => {
    const files = ['a', 'm', 'z'].map((file) => ({ kind: 'file', file, children: [test(file)] }))
    expect(namesOf(plan(files, { rules: [{ sequence: ['z', '**', 'a'] }] }))).toEqual(['z', 'm', 'a'])
    expect(errorsOf(plan(files, { rules: [{ sequence: ['z', 'b'] }] })).join()).toContain('rules[0].sequence[1]')
  })
})

describe('launch', () => {
  it('tells each status, and fails a test that throws or rejects', async () => {
    const told: string[] = []
    const results = await launch(
      plan(SHOP),
      ({ path }, { reportProgress }) => {
        if (path.includes('pays')) throw new Error('declined')
        return path.includes('other') ? Promise.reject(undefined) : reportProgress('half', 0.5)
      },
      { onStatus: ({ test, status }) => told.push(`${test.path.at(-1)} ${wordOf(status)}`) },
    )
    expect(told).toEqual([
      ...['opens waiting', 'pays waiting', 'ships waiting', 'other waiting'],
      ...['opens running', 'opens half', 'opens passed', 'pays running', 'pays failed', 'ships blocked'],
      ...['other running', 'other failed'],
    ])
    expect(results).toMatchObject([
      { status: { outcome: 'passed' } },
      { status: { outcome: 'failed' }, error: new Error('declined') },
      { status: { outcome: 'blocked', reason: 'blocked by cart > pays', blockedBy: { path: ['cart', 'pays'] } } },
      { status: { outcome: 'failed' } },
    ])
  })

  it.each([1, 3, Number.POSITIVE_INFINITY])('runs %d at a time', async (concurrency) => {
    let [running, most] = [0, 0]
    const runTest = async (): Promise<void> => {
      most = Math.max(most, ++running)
      await new Promise(setImmediate)
      running--
    }
    await launch(plan([...'abcdefg'].map(test)), runTest, { concurrency })
    expect(most).toBe(Math.min(concurrency, 7))
  })

  it('skips a test whose every target is skipped, and ends with nothing to run', async () => {
    const results = await launch(plan([{ kind: 'test', name: 'a', skip: true }, after('a', test('b'))]), () => {})
    expect(results).toMatchObject([{ status: { outcome: 'skipped', reason: 'every target of after("a") is skipped' } }])
    expect(await launch(plan([]), () => {})).toEqual([])
  })

  it.each([
    () => {
      throw new Error('no screen')
    },
    () => new Promise((_, reject) => setImmediate(reject, new Error('no screen'))),
  ])('runs every test and then rejects, if onStatus fails (%#)', async (onStatus) => {
    const ran: unknown[] = []
    await expect(launch(plan(SHOP), (each) => ran.push(each), { onStatus })).rejects.toThrow('no screen')
    expect(ran).toHaveLength(4)
  })

  it('refuses bad arguments', async () => {
    await expect(launch({ ...plan(SHOP) }, () => {})).rejects.toThrow('the very object that plan() returned')
    await expect(launch(plan(SHOP), undefined as never)).rejects.toThrow('Cannot read runTest: expected a function')
    for (const concurrency of [0, 1.5, Number.NaN]) {
      await expect(launch(plan(SHOP), () => {}, { concurrency })).rejects.toThrow('Cannot read options.concurrency')
    }
  })

  it('runs and blocks a chain of 50,000', async () => {
    const children = Array.from({ length: 50_000 }, (_, index) => test(`t${index}`))
    const made = plan({ kind: 'group', name: 'g', order: 'AllSucceed', children }, { patterns: ['t49999'] })
    const results = await launch(made, ({ position }) => position === 25_000 && Promise.reject())
    const total = (outcome: string): number => results.filter(({ status }) => status.outcome === outcome).length
    expect(['passed', 'failed', 'blocked'].map(total)).toEqual([24_999, 1, 25_000])
  })
})

function nodeOf(node: Node): TreeNode<boolean> {
  if ('test' in node) return { kind: 'test', name: node.test, data: node.fails === true }
  const children = node.children.map(nodeOf)
  if ('describe' in node) return { kind: 'group', name: node.describe, children }
  if ('inOrderGroup' in node) return { kind: 'group', name: node.inOrderGroup, order: 'InOrder', children }
  if ('sequentialGroup' in node) return { kind: 'group', name: node.sequentialGroup, order: node.type, children }
  const target = node.files ? { files: node.files, pattern: node.after } : node.after
  return { kind: 'block', after: { type: node.type, target }, children }
}

it('conforms on every tree', async () => {
  for (const { id, files, pattern, expect: expected } of suites) {
    const tree = Object.entries(files).map(([file, nodes]) => ({
      kind: 'file' as const,
      file,
      children: nodes.map(nodeOf),
    }))
    const made = plan(tree, { patterns: [pattern] })
    if ('error' in expected) {
      expect(errorsOf(made), id).toEqual([expect.stringContaining('Test dependencies have cycles')])
      continue
    }
    const trace: string[] = []
    const results = await launch(
      made,
      async ({ path, data: fails }) => {
        trace.push(`${path.at(-1)} start`)
        await new Promise(setImmediate)
        trace.push(`${path.at(-1)} end`)
        if (fails) throw new Error('boom')
      },
      { concurrency: 4 },
    )
    const outcomes = Object.fromEntries(results.map(({ test, status }) => [test.path.at(-1), status.outcome]))
    expect(outcomes, id).toEqual(expected.outcomes)
    const early = expected.before.filter(
      ([first, second]) =>
        trace.includes(`${second} start`) && trace.indexOf(`${first} end`) > trace.indexOf(`${second} start`),
    )
    expect(early, id).toEqual([])
  }
})

import type { Files } from '../harness/index.ts'

/** Each name, and how it is shown where that differs. */
export const AWKWARD: [name: string, shown?: string][] = [
  ['say "hi" and \'bye\''],
  ['back\\slash \\n \\N \\'],
  ['</script><script>throw 1</script><!-- <b>bold</b>'],
  ['a --> b -.-> c; [d] {e} |f|'],
  ['#1 #quot; #35; & &amp; &#60;'],
  ['`code` **strong** _em_ $$x$$'],
  ['two\nlines\r\t\x1b[31m', 'two␊lines␍␉␛[31m'],
  ['🎉 👩‍👩‍👧 日本語 ﬂ°°65¶ß'],
  ['end'],
  ['direction LR'],
  ['%%{init: {}}%% style a fill:#f00; fa:fa-user'],
  ['1. www.example.test'],
  ['- dash'],
  ['---'],
]

export const AWKWARD_FILES: Files = {
  'names.test.js': `
    for (const name of ${JSON.stringify(AWKWARD.map(([name]) => name))}) {
      sequentialGroup(name, () => { it(name, () => {}); it('', () => {}) })
    }`,
}

export const SHOP: Files = {
  'db.test.js': `it('migrates', () => {}); it('seeds', () => {})`,
  'shop.test.js': `
    it('lists the products', () => {})
    sequentialGroup('purchase', () => {
      after({ files: 'db.test.js' }, () => describe('accounts', () => { it('signs up', () => {}); it('signs in', () => {}) }))
      it('orders', () => new Promise((resolve) => setTimeout(resolve, 30)))
      it('pays', () => { throw new Error('declined') })
      it('refunds', () => {})
    })
    after('signs up', () => it('refuses a taken email', () => {}))
    after('AllFinish', 'purchase', () => it('closes the account', () => {}))`,
}

/** 1,000 tests: a chain of 10, then 18 files of 55 that wait for it. One step of one file fails. */
export const LARGE: Files = {
  'db/migrate.test.js': `sequentialGroup('migrate', () => { for (let n = 1; n <= 10; n++) it('to version ' + n, () => {}) })`,
  ...Object.fromEntries(
    Array.from({ length: 18 }, (_, file) => [
      `api/service-${file + 10}.test.js`,
      `after({ files: 'db/**' }, () => {
        sequentialGroup('lifecycle', () => {
          for (const step of ['creates', 'reads', 'updates', 'archives', 'deletes']) {
            it(step + ' a record', () => { if (${file === 11} && step === 'updates') throw new Error('conflict') })
          }
        })
        for (const area of ['search', 'export', 'import', 'access', 'limits']) {
          describe(area, () => { for (let n = 1; n <= 10; n++) it('handles case ' + n, () => {}) })
        }
      })`,
    ]),
  ),
}

import type { GroupName, Handle, HostContext, TemplateRow } from './groups.ts'
import type { HostOptions } from './modifiers.ts'

/** A test whose result is kept. It is also a target for `after`. */
export interface Step<Value> extends Handle {
  /** What the step returned. It throws unless the test that reads it depends on the step, and the step has passed. */
  readonly value: Value
}

interface StepOptions extends HostOptions {
  retry?: number | object | undefined
}

interface DeclareStep<Context> {
  <Result>(name: GroupName, body: (context: Context) => Result, timeout?: number): Step<Awaited<Result>>
  <Result>(name: GroupName, options: StepOptions, body: (context: Context) => Result): Step<Awaited<Result>>
}

/** One step for each row. The handle stands for them all, and its value is the list of theirs. */
interface DeclareRows<Row extends readonly unknown[]> {
  <Result>(name: GroupName, body: (...row: Row) => Result, timeout?: number): Step<Awaited<Result>[]>
  <Result>(name: GroupName, options: StepOptions, body: (...row: Row) => Result): Step<Awaited<Result>[]>
}

type Fixture<Value, Context> = Value | ((context: Context, use: (value: Value) => Promise<void>) => unknown)

type WithFixtures<Context, Added> = (0 extends 1 & Context ? Record<string, HostContext> : Context) & Added

/** A `test` of Vitest. The type of its context can be inferred only from `for`, as its own signatures are generic. */
interface ExtendedTest<Context> {
  for(table: never): (name: string, options: never, body: (row: never, context: Context) => never) => unknown
}

export interface DeclareSteps<Context = HostContext> extends DeclareStep<Context> {
  readonly skip: DeclareSteps<Context>
  readonly only: DeclareSteps<Context>
  readonly todo: DeclareSteps<Context> & ((name: string) => Step<never>)
  readonly concurrent: DeclareSteps<Context>
  readonly sequential: DeclareSteps<Context>
  readonly fails: DeclareSteps<Context>
  readonly failing: DeclareSteps<Context>
  skipIf(condition: unknown): DeclareSteps<Context>
  runIf(condition: unknown): DeclareSteps<Context>
  each<Row extends readonly unknown[] | []>(table: readonly Row[]): DeclareRows<Row>
  each<Value>(table: readonly Value[]): DeclareRows<[value: Value, done: HostContext]>
  each(table: TemplateStringsArray, ...cells: unknown[]): DeclareRows<[row: TemplateRow, done: HostContext]>
  for<Row>(table: readonly Row[]): DeclareRows<[Row, Context]>
  for(table: TemplateStringsArray, ...cells: unknown[]): DeclareRows<[TemplateRow, Context]>
  /** Steps that get the fixtures of `test`, a result of Vitest's `test.extend`. */
  extend<Given>(test: ExtendedTest<Given>): DeclareSteps<Given>
  /** As Vitest's `test.extend`. */
  extend<Added extends object>(
    fixtures: {
      [Name in keyof Added]:
        | Fixture<Added[Name], WithFixtures<Context, Added>>
        | [Fixture<Added[Name], WithFixtures<Context, Added>>, object]
    },
  ): DeclareSteps<WithFixtures<Context, Added>>
  extend(name: string, ...definition: unknown[]): DeclareSteps<WithFixtures<Context, Record<string, HostContext>>>
}

#!/usr/bin/env node
import { reportUserErrors } from './fail.ts'
import { main } from './main.ts'

await reportUserErrors(() => main(process.argv.slice(2)))

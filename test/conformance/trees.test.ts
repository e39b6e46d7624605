import { conform } from './conform.ts'
import { isSingleFile, suites } from './suites.ts'

conform('single-file suites', suites.filter(isSingleFile))

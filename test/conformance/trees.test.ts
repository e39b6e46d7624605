import { conformAcrossWorkers } from './conform.ts'
import { singleFileSuites } from './suites.ts'

conformAcrossWorkers('single-file suites', singleFileSuites(0))

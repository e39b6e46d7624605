import { conformAcrossWorkers } from './conform.ts'
import { multiFileSuites } from './suites.ts'

conformAcrossWorkers('multi-file suites', multiFileSuites)

import {versionSuite} from '../support/versions.js'

await versionSuite('newest')

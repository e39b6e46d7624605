const { withAftertaste } = require('aftertaste/jest')
const { config, WORKERS } = require('./settings.cjs')

module.exports = withAftertaste({ testMatch: ['**/*.test.cjs'], transform: {}, maxWorkers: WORKERS }, config)

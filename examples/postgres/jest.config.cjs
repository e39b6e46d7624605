const { withAftertaste } = require('aftertaste/jest')

module.exports = withAftertaste(
  { testMatch: ['**/*.test.cjs'], transform: {} },
  { resources: { database: './database.ts' } },
)

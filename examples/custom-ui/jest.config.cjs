const { withAftertaste } = require('aftertaste/jest')
const { onStatus } = require('./ui.cjs')

// With no reporters, the terminal is left to the UI.
module.exports = withAftertaste({ testMatch: ['**/*.test.cjs'], transform: {}, reporters: [] }, { onStatus })

module.exports = {
  testSequencer: 'aftertaste/jest/sequencer',
  testMatch: ['**/*.test.cjs'],
  transform: {},
  maxWorkers: 1,
}

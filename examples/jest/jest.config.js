module.exports = {
  testSequencer: 'aftertaste/jest/sequencer',
  verbose: true,
  // The sources are plain CommonJS, and aftertaste is linked from outside node_modules, where Jest would compile it.
  transform: {},
}

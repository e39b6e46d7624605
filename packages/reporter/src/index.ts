// Draws the tree of tests, live in a terminal or line by line in a log.
export { displayOf } from './display.ts'
export { fit, fitBoth, widthOf } from './fit.ts'
export { type FileItem, type Item, noTotals, type TestItem } from './items.ts'
export { TreeModel } from './model.ts'
export { COLOURS, COUNTED, type Colour, describeTotals, detailOf, labelOf, type Row, rowsOf, symbolOf } from './rows.ts'
export { TreeView } from './view.ts'

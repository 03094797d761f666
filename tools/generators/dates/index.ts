import type { DateIndex } from '../../../src/data/date-format/assets.js'
import type { Output } from '../../build/output.js'
import { cldrFiles } from '../../sources/cldr.js'
import { tagOf } from '../numbers/layers.js'
import { ALL_FOLDERS, FOLDERS } from './calendars.js'
import { ownLayers } from './layers.js'
import { exportName, writeReady } from './ready.js'
import { hoursByRegion } from './supplemental.js'

export default (output: Output): void => {
  const ids = cldrFiles('main')
  for (const id of ids)
    for (const [folder, layer] of ownLayers(id)) output.asset(`${folder}/${tagOf(id)}`, layer)
  const index: DateIndex = {
    locales: ids.map(tagOf),
    folders: FOLDERS,
    layers: Object.fromEntries(
      ALL_FOLDERS.map((folder) => [folder, ids.filter((id) => ownLayers(id).has(folder)).map(tagOf)]),
    ),
    hours: hoursByRegion(),
  }
  output.asset('index', index)
  output.readyType('DateLocale', 'pure/date-format/index.js', Object.keys(FOLDERS).map(exportName))
  for (const id of ids) writeReady(output, id, index.hours)
}

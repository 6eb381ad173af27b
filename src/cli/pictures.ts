// The picture that `--svg` writes.

import type { PolygonFile } from '../format';
import { queryScene, type Sighting } from '../scene/query-scene';
import type { Layer } from '../scene/scene';
import { toSvg } from '../scene/svg';
import { saveFile } from './files';

export function saveScene(path: string, file: PolygonFile, sightings: Sighting[], more?: Layer[]): void {
  saveFile(path, toSvg({ ...queryScene(file, sightings, more), yDown: file.yDown }, file.name));
}

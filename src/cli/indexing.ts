// Builds a file's index, and words a refusal for the command line.

import { furnishingOf, type PolygonDocument } from '../format';
import { SightlineError } from '../geometry/errors';
import { findDefects } from '../repair';
import { type Index, openIndex } from '../library/create-index';
import type { IndexOptions } from '../visibility/options/types';
import { FileError } from './command';
import { displayName, placesIn } from './files';

export function indexOf(path: string, document: PolygonDocument, options: IndexOptions): Index {
  try {
    return openIndex(document.vertices, { ...options, ...furnishingOf(document) }, {});
  } catch (error) {
    if (!(error instanceof SightlineError)) throw error;
    const defect = ['invalid-polygon', 'invalid-input'].includes(error.code)
      ? findDefects(document).defects[0]
      : undefined;
    if (defect?.severity !== 'error') throw new FileError(`${displayName(path)}: ${error.message}`);
    const place = placesIn(path, document.text)(document.positions.vertex(defect.anchor));
    const advice =
      defect.kind === 'no-area' && defect.ring === 0
        ? ''
        : '\n"sightline check" lists all defects, and "sightline repair" mends them.';
    throw new FileError(`${place}: The polygon is not valid. ${defect.message}${advice}`);
  }
}

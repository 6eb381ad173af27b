// Every call between the webview, the extension and the worker, listed by who answers it. A feature adds its own from
// its own file, with `declare module './calls'`, under names that begin with the feature's.

import type { PackedView } from './packed-view';
import type { Answer, Element, EngineOptions, Limits, Reading, TextSpan, Viewpoint } from './polygon';
import type { Box, Scene } from '../scene/scene';
import type { Choices } from './sheet';
import type { Work } from './work';

/** Answered by the worker. */
export interface WorkerCalls {
  /** `own` says that it is a `.poly.json`, whose JSON must be sound. */
  load(content: string | Uint8Array, version: number, choices?: Choices, own?: boolean): Reading;
  configure(options: EngineOptions): void;
  query(viewpoint: Viewpoint): Answer;
  /** The same, packed against the polygon of the version that comes with it, unless it has limits or walls. */
  packedQuery(
    viewpoint: Viewpoint,
    limits?: Limits,
  ): Omit<Answer, 'view'> & { view: PackedView | Answer['view']; version: number };
}

/** Answered by the extension, for a worker. */
export interface ClientCalls {
  /** Says what a long call is doing. */
  progress(work: Work): void;
}

/** Answered by the extension, for one canvas. */
export interface HostCalls {
  /** The webview has loaded, and listens. */
  ready(restored: Partial<EngineOptions>): void;
  /** Passes a call on to the worker. */
  worker(name: string, ...params: unknown[]): unknown;
  /** Runs one of Sightline's own commands, by its full name, with this canvas as the active one. */
  command(name: string, ...params: unknown[]): unknown;
  configure(options: Partial<Pick<EngineOptions, 'method' | 'outerRingOnly'>>): void;
  /** Ends after the new reading has been sent. */
  choose(choices: Choices): void;
  setBudget(mb: number): void;
  viewpointChanged(viewpoint?: Viewpoint): void;
  /** Opens the text beside the canvas, at this place. */
  revealText(span: TextSpan): void;
}

/** Answered by the webview. */
export interface ViewCalls {
  reading(reading: Reading): void;
  options(options: EngineOptions): void;
  /** Long work has got this far, or without an argument has ended. */
  busy(work?: Work): void;
  /** Without a viewpoint, clears it. */
  setViewpoint(viewpoint?: Viewpoint): void;
  selectQuery(index: number): void;
  /** Without a box, fits everything. */
  zoomTo(box?: Box): void;
  state(): ViewState;
  scene(): Scene;
  /** The picture as a PNG file, in base 64. */
  png(): string;
}

export interface ViewState {
  /** Of the text that the polygon was read from. */
  version?: number;
  viewpoint?: Viewpoint;
  limits?: Limits;
  /** The index of the saved query that the viewpoint came from. */
  savedQuery?: number;
  selection?: Element;
  answer?: Answer;
}

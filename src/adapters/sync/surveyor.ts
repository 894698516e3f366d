import type { Axis, Vector } from '../../machines/motion/vector';
import type { Page } from '../page/page';
import { SURVEY_MARGIN, takeSurvey, type Survey, type Witness } from '../page/survey';

/** Keeps a survey of what is in view, as evidence for when the page next moves. */
export interface Surveyor {
  survey(): Survey;
  /** Takes a new one if the layout has changed, if the last does not reach to `position`, or if it is too coarse. */
  cover(position: Vector, isStale?: boolean): void;
  /** Replaces a coarse one, if that no longer does. */
  refine(): void;
  /** The children of `node` have changed. */
  noteRebuilt(node: Node): void;
  /** It is in view, and longer than the viewport, as a virtual list is. */
  isLongBox(node: Node): boolean;
  /** A long list in view has just had rows come or go. */
  isRecycling(): boolean;
}

/** In milliseconds: a few frames. */
const RECYCLING_TIME = 150;

export function createSurveyor(page: Page, axisNow: () => Axis, mayBeCoarse: () => boolean): Surveyor {
  const surveyAt = (position: Vector): Survey =>
    takeSurvey(page, axisNow(), position[axisNow()], mayBeCoarse());
  let survey = surveyAt(page.read());
  let isRebuilt = false;
  let recycledAt = -Infinity;

  const witnessFor = (node: Node): Witness | undefined =>
    survey.witnesses.find(({ element }) => element === node);
  const isLongBox = (node: Node): boolean => (witnessFor(node)?.size ?? 0) > page.viewport[survey.axis];

  const isTooCoarse = (): boolean => survey.isCoarse && !mayBeCoarse();

  function cover(position: Vector, isStale?: boolean): void {
    const { axis, at } = survey;
    const isOutOfReach = Math.abs(position[axis] - at) > page.viewport[axis] * SURVEY_MARGIN;
    if (isStale || isRebuilt || isOutOfReach || isTooCoarse()) survey = surveyAt(position);
    isRebuilt = false;
  }

  return {
    cover,
    isLongBox,
    survey: () => survey,
    refine() {
      // A survey whose witnesses are gone is the evidence of a new page, which the next sync needs.
      if (isTooCoarse() && !isRebuilt) cover(page.read());
    },
    noteRebuilt(node) {
      isRebuilt ||= !!witnessFor(node) || node === page.element;
      if (isLongBox(node)) recycledAt = performance.now();
    },
    isRecycling: () => performance.now() - recycledAt < RECYCLING_TIME,
  };
}

import type { Axis, Vector } from '../../machines/motion/vector';
import type { Page } from '../page/page';
import { SURVEY_MARGIN, takeSurvey, type Survey } from '../page/survey';

/** Keeps a survey of what is in view, as evidence for when the page next moves. */
export interface Surveyor {
  survey(): Survey;
  /** Takes a new one if the layout has changed, or if the last does not reach to `position`. */
  cover(position: Vector, isStale?: boolean): void;
  /** The children of `node` have changed. */
  noteRebuilt(node?: Node): void;
  /** A long list in view has just had rows come or go. */
  isRecycling(): boolean;
}

/** In milliseconds: a few frames. */
const RECYCLING_TIME = 150;

export function createSurveyor(page: Page, axisNow: () => Axis): Surveyor {
  const surveyAt = (position: Vector): Survey => takeSurvey(page, axisNow(), position[axisNow()]);
  let survey = surveyAt(page.read());
  let isRebuilt = false;
  let recycledAt = -Infinity;

  return {
    survey: () => survey,
    cover(position, isStale) {
      const { axis, at } = survey;
      const isOutOfReach = Math.abs(position[axis] - at) > page.viewport[axis] * SURVEY_MARGIN;
      if (isStale || isRebuilt || isOutOfReach) survey = surveyAt(position);
      isRebuilt = false;
    },
    noteRebuilt(node) {
      const witness = survey.witnesses.find(({ element }) => element === node);
      isRebuilt ||= !!witness || node === page.element;
      if (witness && witness.size > page.viewport[survey.axis]) recycledAt = performance.now();
    },
    isRecycling: () => performance.now() - recycledAt < RECYCLING_TIME,
  };
}

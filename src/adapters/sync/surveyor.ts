import type { Axis, Vector } from '../../machines/vector';
import type { Page } from '../page/page';
import { SURVEY_MARGIN, takeSurvey, type Survey } from '../page/survey';

/** Keeps a survey of what is in view, as evidence for when the page next moves. */
export interface Surveyor {
  survey(): Survey;
  /** Takes a new one if the layout has changed, or if the last does not reach to `position`. */
  cover(position: Vector, isStale?: boolean): void;
  /** The children of `node` have changed. */
  noteRebuilt(node?: Node): void;
}

export function createSurveyor(page: Page, axisNow: () => Axis): Surveyor {
  const surveyAt = (position: Vector): Survey => takeSurvey(page, axisNow(), position[axisNow()]);
  let survey = surveyAt(page.read());
  let isRebuilt = false;

  return {
    survey: () => survey,
    cover(position, isStale) {
      const { axis, at } = survey;
      const isOutOfReach = Math.abs(position[axis] - at) > page.viewport[axis] * SURVEY_MARGIN;
      if (isStale || isRebuilt || isOutOfReach) survey = surveyAt(position);
      isRebuilt = false;
    },
    noteRebuilt(node) {
      isRebuilt ||= node === page.element || survey.witnesses.some(({ element }) => element === node);
    },
  };
}

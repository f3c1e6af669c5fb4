import { say } from '../../core/phrase.js';
import type { SolvingModel } from '../../state/match-model.js';
import { noNetworkView, type Panel } from '../panel.js';
import { stepList, stepsStyles } from '../steps.js';

export const stepsPanel: Panel<SolvingModel, 'steps'> = {
  name: 'steps',
  place: 'drawer',
  title: say('panel.steps', 'Steps'),
  givesAnswerAway: true,
  styles: stepsStyles,
  dependsOn: ({ scene }) => [scene.solution],
  view(context) {
    const { solution } = context.scene;
    return solution?.pieces.length ? stepList(context, solution) : noNetworkView(context);
  },
};

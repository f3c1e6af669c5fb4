// The two ways in which an optional feature appears among a tag's panels.
import type { Model } from '../state/model/model.js';
import type { PanelView, SceneContext } from './context.js';

const drawerOf = (name: 'steps' | 'yield' | 'build' | 'export'): PanelView => ({
  dependsOn: (context) => context.features[name].dependsOn?.(context),
  view: (context) => context.features[name].view(context),
});

/** The drawers that features draw. A closed drawer does not touch its feature. */
export const FEATURE_VIEWS = {
  steps: drawerOf('steps'),
  yield: drawerOf('yield'),
  build: drawerOf('build'),
  export: drawerOf('export'),
};

/** Lets an exercise take the place of the panel that holds a figure's answer, even where `show` hides that panel. */
export function withExercise<M extends Model>(panel: PanelView<M>): PanelView<M> {
  const exerciseOr = (usual?: PanelView<M>['view']) => (context: SceneContext<M>) =>
    context.scene.exercise ? context.features.exercises.view(context, () => panel.view(context)) : usual?.(context);
  return { ...panel, view: exerciseOr(panel.view), whenHidden: exerciseOr(panel.whenHidden) };
}

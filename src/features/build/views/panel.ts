// The build sheet: what to cut or draw, each part's voltage, current and heat, and a board's copper.
import { css, html, nothing, type TemplateResult } from 'lit';
import { copperOf } from '../../../core/build/copper.js';
import { boardPicture } from '../../../core/figures/board.js';
import { toneOf } from '../../../core/figures/picture.js';
import { LOAD_LABEL } from '../../../core/figures/wording.js';
import { toBoardSvg, toDxf } from '../../../core/files/write/board.js';
import { MAX_PARTS } from '../../../core/network/part-list.js';
import { presentIn } from '../../../core/network/pieces.js';
import { say, sentencesOf } from '../../../core/phrase.js';
import { toHtml } from '../../../core/text/markup.js';
import { BUILDER_TAG, builderTagOf } from '../../../state/model/copied-tag.js';
import type { PanelView, SceneContext } from '../../../views/context.js';
import { aside, button, noNetworkView, prose, symbol, warningView } from '../../../views/controls/controls.js';
import {
  copy,
  downloadButtons,
  lastExport,
  pageOf,
  savedView,
  savingStyles,
  type Download,
} from '../../../views/controls/saving.js';
import { stackingStyles, stackingTable } from '../../../views/controls/stacking-table.js';
import { showing } from '../../../views/dom/directives.js';
import { asDrawnOf, canBeDrawn, type AsDrawn } from '../as-drawn.js';
import { buildSheetOf, type SheetCell } from '../build-sheet.js';

/** In the builder, the reader can tune the parts with the added track in place. */
function copyWithTrack(context: SceneContext, { scene, hasAddedTrack }: AsDrawn): unknown {
  if (!hasAddedTrack || scene.pieces.length > MAX_PARTS) return nothing;
  return button(context.words(say('build.copyWithTrack', 'Copy as builder, with the track')), (event) => {
    const { attributes, data } = builderTagOf(context.model, scene);
    void copy(context, 'build', toHtml(BUILDER_TAG, attributes, data), pageOf(event));
  });
}

function boardView(context: SceneContext): unknown {
  const { scene, width, words } = context;
  const { design, pieces, values } = scene;
  if (!canBeDrawn(design)) return nothing;
  const drawn = asDrawnOf(scene);
  const labels = presentIn(pieces).map((piece) => ({ text: piece.label, tone: toneOf(pieces.indexOf(piece)) }));
  const end = (scene.problem.feedline?.metres ?? 0) > 0 ? say('build.feedline', 'feedline') : LOAD_LABEL;
  const picture = boardPicture({ copper: copperOf(design), labels, end, width, units: values.units, translate: words });
  const files: Download[] = [
    { label: say('download.boardSvg', 'Copper (.svg)'), fileName: 'copper.svg', write: () => toBoardSvg(design) },
    { label: say('download.boardDxf', 'Copper (.dxf)'), fileName: 'copper.dxf', write: () => toDxf(design) },
  ];
  return html`<svg ${showing(picture)}></svg>
    ${drawn && html`<p class=${drawn.failsTolerance ? 'note' : 'aside as-drawn'} part=${drawn.failsTolerance ? 'message' : nothing}>${prose(words(drawn.text))}</p>`}
    <div class="actions saving">
      ${drawn && copyWithTrack(context, drawn)}${downloadButtons(context, 'build', files)}<small
        >${words(say('build.trueSize', 'True size, in millimetres'))}</small
      >
    </div>
    ${savedView(context, 'build')}`;
}

function buildView(context: SceneContext): TemplateResult {
  const { scene, words } = context;
  const { title, headings, rows, notes, cautions } = buildSheetOf(scene);
  if (rows.length === 0) return noNetworkView(context);
  const cellView = ({ text, where }: SheetCell): string | TemplateResult =>
    where ? html`${words(text)} <small class="where">${words(where)}</small>` : words(text);
  const named = rows.map(({ piece, noun, cells }) => ({
    name: html`${piece ? symbol(words, piece.label, toneOf(scene.pieces.indexOf(piece))) : nothing} ${words(noun)}`,
    cells: cells.map(cellView),
  }));
  return html`<p><b>${words(title)}</b></p>
    ${stackingTable(words(title), headings.map(words), named)} ${cautions.map((caution) => warningView(words(caution)))}
    ${aside(words(sentencesOf(notes)))} ${boardView(context)}`;
}

export const buildPanel: PanelView = {
  styles: [
    stackingStyles,
    savingStyles,
    css`
      [part='build'] .values [scope='row'] {
        white-space: normal;
      }
      [part='build'] .values :is(th, td) {
        vertical-align: baseline;
      }
      [part='build'] :is(.note, .as-drawn) {
        margin-block: 0.5em;
      }
      .where {
        display: block;
        color: var(--muted);
      }
    `,
  ],
  dependsOn: (context) => [context.scene, lastExport.get(context)],
  view: buildView,
};

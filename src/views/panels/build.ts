// The build sheet: what to cut or draw, what each part must stand, and a board's copper.
import { css, html, nothing, type TemplateResult } from 'lit';
import { copperOf } from '../../core/build/copper.js';
import { boardPicture } from '../../core/figures/board.js';
import { toneOf } from '../../core/figures/picture.js';
import { LOAD } from '../../core/figures/wording.js';
import { toBoardSvg, toDxf } from '../../core/files/write/board.js';
import { isBoard } from '../../core/media/media.js';
import { presentIn } from '../../core/network/pieces.js';
import { say, sentencesOf } from '../../core/phrase.js';
import { whyPartsUnprintable } from '../../core/real/medium-notes.js';
import { formatHertz } from '../../core/text/format.js';
import { buildSheetOf } from '../../state/build-sheet.js';
import type { Download } from '../../state/downloads.js';
import type { Model } from '../../state/model.js';
import type { SceneContext } from '../context.js';
import { prose, symbol } from '../controls.js';
import { showing } from '../directives.js';
import { noNetworkView, type Drawer } from '../panel.js';
import { downloadButtons, lastExport, savedView, savingStyles } from '../saving.js';
import { stackingStyles, stackingTable } from '../stacking-table.js';

function boardView(context: SceneContext): unknown {
  const { scene, width, words } = context;
  const { design, pieces, values } = scene;
  if (!isBoard(design.medium) || whyPartsUnprintable(design, design.parts).length > 0) return nothing;
  const labels = presentIn(pieces).map((piece) => ({ text: piece.label, tone: toneOf(pieces.indexOf(piece)) }));
  const end = (scene.problem.feedline?.metres ?? 0) > 0 ? say('build.feedline', 'feedline') : LOAD;
  const picture = boardPicture({ copper: copperOf(design), labels, end, width, units: values.units, translate: words });
  const files: Download[] = [
    { label: say('download.boardSvg', 'Copper (.svg)'), fileName: 'copper.svg', write: () => toBoardSvg(design) },
    { label: say('download.boardDxf', 'Copper (.dxf)'), fileName: 'copper.dxf', write: () => toDxf(design) },
  ];
  return html`<svg ${showing(picture)}></svg>
    <div class="actions saving">
      ${downloadButtons(context, 'build', files)}<small
        >${words(say('build.trueSize', 'True size, in millimetres'))}</small
      >
    </div>
    ${savedView(context, 'build')}`;
}

function buildView(context: SceneContext): TemplateResult {
  const { scene, words } = context;
  const { headings, rows, notes, cautions } = buildSheetOf(scene);
  if (rows.length === 0) return noNetworkView(context);
  const title = words(
    say('build.title', 'From the load to the source, for {frequency}', {
      frequency: formatHertz(scene.problem.frequency, 9),
    }),
  );
  const named = rows.map(({ piece, noun, cells }) => ({
    name: html`${piece ? symbol(words, piece.label, toneOf(scene.pieces.indexOf(piece))) : nothing} ${words(noun)}`,
    cells: cells.map((cell) => words(typeof cell === 'number' ? String(cell) : cell)),
  }));
  return html`<p><b>${title}</b></p>
    ${stackingTable(title, headings.map(words), named)}
    ${cautions.map((caution) => html`<p class="note" part="message">${prose(words(caution))}</p>`)}
    <p class="aside">${prose(words(sentencesOf(notes)))}</p>
    ${boardView(context)}`;
}

export const buildPanel: Drawer<Model, 'build'> = {
  name: 'build',
  place: 'drawer',
  title: say('panel.build', 'Build'),
  givesAnswerAway: true,
  isAskedFor: ({ power }) => power !== undefined,
  isOffered: ({ problem: { medium, inductorQ, capacitorQ, feedline }, values }) =>
    Boolean(medium ?? inductorQ ?? capacitorQ ?? feedline) || values.units === 'imperial',
  styles: [
    stackingStyles,
    savingStyles,
    css`
      [part='build'] .values [scope='row'] {
        white-space: normal;
      }
    `,
  ],
  dependsOn: (context) => [context.scene, lastExport.get(context)],
  view: buildView,
};

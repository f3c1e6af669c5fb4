import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'zmatch/stub-matcher';

@Component({
  selector: 'app-lesson',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <stub-matcher [load]="load()" frequency="2 GHz" (zmatch-change)="load.set($event.detail.load)" />
    <output>R = {{ load().re }}, X = {{ load().im }}</output>
    <button (click)="load.set({ re: 73, im: 42 })">Dipole</button>
  `,
})
export class Lesson {
  readonly load = signal({ re: 60, im: -80 });
}

bootstrapApplication(Lesson);

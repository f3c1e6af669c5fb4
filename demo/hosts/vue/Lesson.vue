<script setup>
import { shallowRef } from 'vue';
import 'zmatch/stub-matcher';

const load = shallowRef({ re: 60, im: -80 });
</script>

<template>
  <stub-matcher :load="load" frequency="2 GHz" @zmatch-change="load = $event.detail.load" />
  <output>R = {{ load.re }}, X = {{ load.im }}</output>
  <button @click="load = { re: 73, im: 42 }">Dipole</button>
</template>

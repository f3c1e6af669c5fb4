<script>
  import 'zmatch/stub-matcher';

  let load = $state.raw({ re: 60, im: -80 });
</script>

<stub-matcher {load} frequency="2 GHz" onzmatch-change={(event) => (load = event.detail.load)}></stub-matcher>
<output>R = {load.re}, X = {load.im}</output>
<button onclick={() => (load = { re: 73, im: 42 })}>Dipole</button>

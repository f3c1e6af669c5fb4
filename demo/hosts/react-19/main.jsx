import { useState, version } from 'react';
import { createRoot } from 'react-dom/client';
import 'zmatch/stub-matcher';

function Lesson() {
  const [load, setLoad] = useState({ re: 60, im: -80 });
  return (
    <main data-version={version}>
      <stub-matcher
        load={load}
        frequency="2 GHz"
        exercise={false}
        onzmatch-change={(event) => setLoad(event.detail.load)}
      />
      <output>{`R = ${load.re}, X = ${load.im}`}</output>
      <button onClick={() => setLoad({ re: 73, im: 42 })}>Dipole</button>
    </main>
  );
}

createRoot(document.getElementById('root')).render(<Lesson />);

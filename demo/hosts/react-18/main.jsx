import { useEffect, useRef, useState, version } from 'react';
import { createRoot } from 'react-dom/client';
import 'zmatch/stub-matcher';

function Lesson() {
  const [start, setStart] = useState('60-j80');
  const [typed, setTyped] = useState();
  const matcher = useRef(null);
  useEffect(() => {
    const listening = new AbortController();
    matcher.current.addEventListener('zmatch-change', (event) => setTyped(event.detail.load), {
      signal: listening.signal,
    });
    return () => listening.abort();
  }, []);
  return (
    <main data-version={version}>
      <stub-matcher ref={matcher} load={start} frequency="2 GHz" exercise={false} />
      <output>{typed && `R = ${typed.re}, X = ${typed.im}`}</output>
      <button onClick={() => setStart('73+j42')}>Dipole</button>
    </main>
  );
}

createRoot(document.getElementById('root')).render(<Lesson />);

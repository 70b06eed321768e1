/** What a window hears: an event's data, or that events may have been missed. */
export interface StreamListener {
  onEvent: (name: string, data: string) => void;
  onGap: () => void;
}

type Note =
  | { kind: 'asking' | 'leaving' | 'gap' }
  | { kind: 'holding'; rank: number }
  | { kind: 'event'; name: string; data: string };

const BEAT_MS = 1000;
const MISSED_MS = 3500;
const ANSWER_MS = 200;
const RECONNECT_MS = 3000;

/**
 * One event stream for all of a browser's windows, which together may open only six connections to a host.
 * One window holds it and passes its events on; when that one falls silent, another takes over. Web Locks would be
 * shorter, but browsers offer them only over HTTPS. Returns what ends this window's part.
 */
export function joinSharedStream(url: string, names: string[], listener: StreamListener): () => void {
  const channel = new BroadcastChannel(url);
  const rank = Math.random();
  let hangUp: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout>;

  function hear(note: Note) {
    if (note.kind === 'event') listener.onEvent(note.name, note.data);
    if (note.kind === 'gap') listener.onGap();
  }

  function tell(note: Note) {
    channel.postMessage(note);
    hear(note);
  }

  function hold() {
    tell({ kind: 'holding', rank });
    hangUp ??= connect(url, names, tell);
    holdIn(BEAT_MS);
  }

  function holdIn(ms: number) {
    clearTimeout(timer);
    timer = setTimeout(hold, ms);
  }

  channel.onmessage = ({ data: note }: MessageEvent<Note>) => {
    if (note.kind === 'holding' && (!hangUp || note.rank < rank)) {
      hangUp?.();
      hangUp = undefined;
      holdIn(MISSED_MS);
    } else if (hangUp && (note.kind === 'holding' || note.kind === 'asking')) hold();
    // Staggered, so that they do not all connect at once.
    else if (note.kind === 'leaving' && !hangUp) holdIn(rank * ANSWER_MS);
    else hear(note);
  };

  tell({ kind: 'asking' });
  holdIn((1 + rank) * ANSWER_MS);

  return () => {
    clearTimeout(timer);
    if (hangUp) tell({ kind: 'leaving' });
    hangUp?.();
    channel.close();
  };
}

/** Keeps the stream open until what it returns is called. */
function connect(url: string, names: string[], tell: (note: Note) => void): () => void {
  let source: EventSource;
  let retry: ReturnType<typeof setTimeout> | undefined;

  function open() {
    source = new EventSource(url);
    for (const name of names) source.addEventListener(name, ({ data }) => tell({ kind: 'event', name, data }));
    source.onopen = () => tell({ kind: 'gap' });
    // A stream does not tell why it broke, but an ordinary request does: a lost login, or an outage.
    source.onerror = () => {
      source.close();
      retry = setTimeout(() => {
        tell({ kind: 'gap' });
        open();
      }, RECONNECT_MS);
    };
  }

  open();
  return () => {
    clearTimeout(retry);
    source.close();
  };
}

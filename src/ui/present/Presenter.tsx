import { ChevronLeft, ChevronRight, Maximize, Printer, X } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useClassroom, useRound } from '../../store/document.ts';
import { IconButton } from '../kit/index.ts';
import { showModal } from '../kit/open-dialogs.ts';
import { type NameCard, nameCards, slidesOf, titleOf } from './name-cards.ts';
import { NameCards } from './NameCards.tsx';
import styles from './Presenter.module.css';

const TEXT_PIXELS = { least: 15, most: 56 };

/** A clicker sends the page keys. */
const STEPS = new Map([
  ['ArrowRight', 1],
  ['PageDown', 1],
  ['ArrowLeft', -1],
  ['PageUp', -1],
]);

/** Takes the largest text at which the slide needs no scrolling. */
function fitText(slide: HTMLElement): void {
  let { least, most } = TEXT_PIXELS;
  while (least < most) {
    const size = Math.ceil((least + most) / 2);
    slide.style.fontSize = `${size}px`;
    if (slide.scrollHeight > slide.clientHeight) most = size - 1;
    else least = size;
  }
  slide.style.fontSize = `${least}px`;
}

function Slide({ cards }: { readonly cards: readonly NameCard[] }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const slide = ref.current;
    if (!slide) return undefined;
    const resizing = new ResizeObserver(() => fitText(slide));
    resizing.observe(slide, { box: 'border-box' });
    return () => resizing.disconnect();
  }, [cards]);
  return (
    <div ref={ref} className={styles.slide} tabIndex={0} data-autofocus>
      <NameCards cards={cards} />
    </div>
  );
}

function toggleFullScreen(stage: HTMLElement | null): void {
  void (document.fullscreenElement ? document.exitFullscreen() : stage?.requestFullscreen());
}

export default function Presenter({ onClose }: { readonly onClose: () => void }): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const slides = useMemo(() => slidesOf(nameCards(classroom, round)), [classroom, round]);
  const [turned, setTurned] = useState(0);
  const at = Math.min(turned, slides.length - 1);
  const turn = (step = 0): void => setTurned((at + step + slides.length) % slides.length);
  const dialog = useRef<HTMLDialogElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (dialog.current ? showModal(dialog.current) : undefined), []);

  return createPortal(
    <dialog
      ref={dialog}
      className={styles.presenter}
      aria-label="Presenter view"
      onCancel={onClose}
      onKeyDown={({ key }) => turn(STEPS.get(key))}
    >
      <div ref={stage} className={styles.stage}>
        <div className={styles.bar}>
          <h2>
            <bdi>{titleOf(classroom, round)}</bdi>
          </h2>
          {slides.length > 1 && (
            <div className={styles.pager}>
              <IconButton icon={ChevronLeft} label="Previous teams" onClick={() => turn(-1)} />
              <span role="status">
                {at + 1} of {slides.length}
              </span>
              <IconButton icon={ChevronRight} label="Next teams" onClick={() => turn(1)} />
            </div>
          )}
          <IconButton icon={Printer} label="Print" onClick={() => print()} />
          {document.fullscreenEnabled && (
            <IconButton
              icon={Maximize}
              label="Full screen"
              onClick={() => toggleFullScreen(stage.current)}
            />
          )}
          <IconButton icon={X} label="Close" onClick={onClose} />
        </div>
        <Slide cards={slides[at]} />
      </div>
    </dialog>,
    document.body,
  );
}

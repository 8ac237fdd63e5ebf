import type { ReactNode } from 'react';
import { useDocument } from '../store/document.ts';
import styles from './App.module.css';
import { ClassMenu } from './classes/ClassMenu.tsx';
import { RoundMenu } from './classes/RoundMenu.tsx';
import { StorageNotices } from './classes/StorageNotices.tsx';
import { ExportButton } from './export/ExportButton.tsx';
import { ErrorBoundary } from './kit/index.ts';
import { Toasts } from './kit/Toasts.tsx';
import { UpdatePrompt } from './offline/UpdatePrompt.tsx';
import { PresentButton } from './present/PresentButton.tsx';
import { FileDrop } from './shell/FileDrop.tsx';
import { Header } from './shell/Header.tsx';
import { UndoButtons } from './shell/UndoButtons.tsx';
import { Workspace } from './shell/Workspace.tsx';
import { Welcome } from './welcome/Welcome.tsx';

function ClassHeader(): ReactNode {
  const place = (
    <ErrorBoundary name="The class menu">
      <ClassMenu />
      <RoundMenu />
    </ErrorBoundary>
  );
  const actions = (
    <>
      <UndoButtons />
      <ErrorBoundary name="The presenter view">
        <PresentButton />
      </ErrorBoundary>
      <ErrorBoundary name="The export">
        <ExportButton />
      </ErrorBoundary>
    </>
  );
  return <Header place={place} actions={actions} />;
}

export function App(): ReactNode {
  const classId = useDocument(({ classroom }) => classroom?.id);
  return (
    <>
      <div className={styles.app} key={classId}>
        {classId ? <ClassHeader /> : <Header />}
        <section className={styles.notices} aria-label="Notices">
          <ErrorBoundary name="A notice">
            <StorageNotices />
            <UpdatePrompt />
          </ErrorBoundary>
        </section>
        <ErrorBoundary name="This view">{classId ? <Workspace /> : <Welcome />}</ErrorBoundary>
      </div>
      <FileDrop />
      <Toasts />
    </>
  );
}

/// <reference types="vite-plugin-pwa/vanillajs" />
import type { ReactNode } from 'react';
import { registerSW } from 'virtual:pwa-register';
import { create } from 'zustand';
import { Button, Notice } from '../kit/index.ts';

const useUpdate = create(() => ({ offered: false }));

// The service worker keeps the app for use offline. A newer app waits until it is asked for.
const update = registerSW({ onNeedRefresh: () => useUpdate.setState({ offered: true }) });

export function UpdatePrompt(): ReactNode {
  if (!useUpdate(({ offered }) => offered)) return null;
  const reload = (
    <Button size="sm" onClick={() => void update()}>
      Update now
    </Button>
  );
  return (
    <Notice actions={reload} onDismiss={() => useUpdate.setState({ offered: false })}>
      <span role="status">A new version of Motley is ready. Your classes stay as they are.</span>
    </Notice>
  );
}

// First, so that the books' worker loads while the rest of this script runs.
import './app/books/start-worker';
import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import '@mantine/spotlight/styles.css';
import './app/styles.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { startApp } from './app/launcher';
import { refuseStrayDrops } from './features/attachments/file-drops';

refuseStrayDrops();
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
void startApp();

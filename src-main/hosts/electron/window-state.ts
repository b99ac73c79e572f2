/** The window's size, place and zoom, from one start to the next. */
import { join } from 'node:path';
import { screen, type BrowserWindow, type Rectangle } from 'electron';
import { z } from 'zod';
import { changePreferences, readPreferences } from '../../exchange/preferences-file.ts';
import { homeFolder } from '../data-folder.ts';
import { log } from '../log.ts';
import { placeWindow } from './window-place.ts';

const ZOOMS = [0.67, 0.75, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2];

/** A drag sends many events, and a system that shuts down sends no `close`. */
const SAVE_AFTER_MS = 500;

const stateSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }),
  isMaximised: z.boolean(),
  zoom: z.literal(ZOOMS),
});

export class WindowState {
  readonly #file = join(homeFolder(), 'window.json');
  readonly #state = readPreferences(this.#file, stateSchema);
  #timer?: NodeJS.Timeout;

  get bounds(): Rectangle {
    const displays = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()];
    return placeWindow(
      this.#state.bounds,
      displays.map(({ workArea }) => workArea),
    );
  }

  get zoom(): number {
    return this.#state.zoom ?? 1;
  }

  follow(window: BrowserWindow): void {
    if (this.#state.isMaximised) window.maximize();
    const notice = (): void => {
      // A minimised window does not say whether it will come back maximised.
      if (window.isMinimized() || window.isFullScreen()) return;
      this.#change({ bounds: window.getNormalBounds(), isMaximised: window.isMaximized() });
    };
    window.on('resize', notice).on('move', notice).on('maximize', notice).on('unmaximize', notice);
    window.on('close', () => this.#timer && this.#save());
    window.webContents.on('did-finish-load', () => window.webContents.setZoomFactor(this.zoom));
  }

  /** Zooms in or out by `steps`. Without them, it goes back to the actual size. */
  changeZoom(window: BrowserWindow, steps?: number): void {
    const zoom = steps ? (ZOOMS[ZOOMS.indexOf(this.zoom) + steps] ?? this.zoom) : 1;
    window.webContents.setZoomFactor(zoom);
    this.#change({ zoom });
  }

  #change(changes: Partial<z.output<typeof stateSchema>>): void {
    Object.assign(this.#state, changes);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#save(), SAVE_AFTER_MS);
  }

  #save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      changePreferences(this.#file, this.#state);
    } catch (error) {
      // Not worth a dialog: the next start only has the window where it was before.
      log(String(error));
    }
  }
}

/** Draws load scenes with WebGL, and only when something has changed. */
import {
  AmbientLight,
  Box3,
  DirectionalLight,
  Group,
  MathUtils,
  PerspectiveCamera,
  Raycaster,
  Scene,
  Vector2,
  Vector3,
  WebGLRenderer,
  type InstancedMesh,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { extentOf, type Block, type LoadScene } from './load-scene.ts';
import { dispose, marginsOf, solids, trimmings } from './three-parts.ts';

const FIELD_OF_VIEW = 22;
/** At first the camera looks from the left, a little behind and above. */
const FIRST_VIEW = new Vector3(0.75, 0.85, 1);
/** These factors leave room round the load. There is more above and below, where the key needs it. */
const AIR = { x: 1.02, y: 1.2 };

/**
 * One stage is kept for reuse, since each new WebGL context compiles the shaders again and may never free their memory.
 */
let spare: Stage | undefined;

/** Puts a stage into `holder`, unless the display offers no WebGL. `Stage.leave` gives it back. */
export function enterStage(holder: HTMLElement): Stage | undefined {
  const stage = spare && !spare.isLost ? spare : newStage();
  spare = undefined;
  stage?.enter(holder);
  return stage;
}

const keep = (stage: Stage): void => void (spare = stage);

function newStage(): Stage | undefined {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', { antialias: true, powerPreference: 'low-power' });
  return context ? new Stage(canvas, context) : undefined;
}

export class Stage {
  readonly #canvas: HTMLCanvasElement;
  readonly #renderer: WebGLRenderer;
  readonly #world = new Scene();
  readonly #camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 500, 400_000);
  readonly #controls: OrbitControls;
  readonly #resizing = new ResizeObserver(() => this.#fit());
  #bounds = new Box3();
  #shown?: { group: Group; faces: InstancedMesh; blocks: Block[] };
  /** These are freed only after the next drawing, which would otherwise have to compile the same shaders again. */
  readonly #retired: Group[] = [];
  #frame?: number;

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.#canvas = canvas;
    this.#renderer = new WebGLRenderer({ canvas, context, alpha: true });
    const sun = new DirectionalLight('white', 1.7);
    sun.position.set(-0.3, 1, 0.6);
    this.#world.add(new AmbientLight('white', 1.9), sun);
    this.#camera.position.copy(FIRST_VIEW);
    this.#controls = new OrbitControls(this.#camera, canvas);
    Object.assign(this.#controls, {
      maxPolarAngle: Math.PI / 2,
      minDistance: 1500,
      maxDistance: 200_000,
      zoomToCursor: true,
    });
    this.#controls.addEventListener('change', () => this.#redraw());
  }

  get isLost(): boolean {
    return this.#renderer.getContext().isContextLost();
  }

  enter(holder: HTMLElement): void {
    holder.append(this.#canvas);
    this.#bounds.makeEmpty();
    this.#controls.reset();
    this.#resizing.observe(this.#canvas);
  }

  leave(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
    this.#resizing.disconnect();
    this.#canvas.remove();
    this.#clear();
    if (spare) this.#dispose();
    else keep(this);
  }

  show(scene: LoadScene): void {
    this.#clear();
    const faces = solids(scene.blocks);
    this.#shown = { group: new Group().add(faces, trimmings(scene)), faces, blocks: scene.blocks };
    this.#world.add(this.#shown.group);
    const [{ dx, dy, dz }, { front, below }] = [extentOf(scene), marginsOf(scene)];
    const bounds = new Box3(new Vector3(-front, -below, -dy), new Vector3(dx, dz, 0));
    if (bounds.equals(this.#bounds)) return this.#redraw();
    this.#bounds = bounds;
    this.#fit();
  }

  /** The angles are in radians. */
  turn(left: number, up: number): void {
    this.#controls.rotateLeft(left);
    this.#controls.rotateUp(up);
  }

  /** Returns the block at a point of the canvas, which is given in CSS pixels. */
  blockAt(x: number, y: number): Block | undefined {
    if (!this.#shown) return undefined;
    const ray = new Raycaster();
    const { clientWidth, clientHeight } = this.#canvas;
    ray.setFromCamera(new Vector2((2 * x) / clientWidth - 1, 1 - (2 * y) / clientHeight), this.#camera);
    return this.#shown.blocks[ray.intersectObject(this.#shown.faces).at(0)?.instanceId ?? -1];
  }

  /** A page may have only a few WebGL contexts, so this one is released at once. */
  #dispose(): void {
    this.#controls.dispose();
    this.#retired.splice(0).forEach(dispose);
    this.#renderer.dispose();
    if (!this.isLost) this.#renderer.forceContextLoss();
  }

  #clear(): void {
    if (!this.#shown) return;
    this.#world.remove(this.#shown.group);
    this.#retired.push(this.#shown.group);
    this.#shown = undefined;
  }

  /** Keeps the direction of view, and steps back until every corner is in the picture. */
  #fit(): void {
    const { clientWidth, clientHeight } = this.#canvas;
    if (clientWidth === 0 || clientHeight === 0 || this.#bounds.isEmpty()) return;
    const camera = this.#camera;
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.#renderer.setSize(clientWidth, clientHeight, false);
    camera.aspect = clientWidth / clientHeight;
    camera.updateProjectionMatrix();

    const half = this.#bounds.getSize(new Vector3()).divideScalar(2);
    const slope = Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));
    const toCamera = camera.quaternion.clone().invert();
    const distances = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => {
      const sign = (bit: number): number => (corner & bit ? 1 : -1);
      const { x, y, z } = new Vector3(sign(1), sign(2), sign(4)).multiply(half).applyQuaternion(toCamera);
      return z + Math.max((Math.abs(x) * AIR.x) / camera.aspect, Math.abs(y) * AIR.y) / slope;
    });
    this.#bounds.getCenter(this.#controls.target);
    camera.position
      .set(0, 0, Math.max(...distances))
      .applyQuaternion(camera.quaternion)
      .add(this.#controls.target);
    this.#controls.update();
    this.#redraw();
  }

  #redraw(): void {
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      this.#renderer.render(this.#world, this.#camera);
      this.#retired.splice(0).forEach(dispose);
    });
  }
}

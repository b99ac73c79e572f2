/** Turns a load scene into three.js objects. In three.js y points up, so a load's (x, y, z) becomes (x, z, −y). */
import {
  BoxGeometry,
  BufferGeometry,
  CanvasTexture,
  Color,
  CylinderGeometry,
  EdgesGeometry,
  ExtrudeGeometry,
  Float32BufferAttribute,
  Group,
  InstancedMesh,
  LineBasicMaterial,
  LineDashedMaterial,
  LineSegments,
  Matrix4,
  Mesh,
  MeshLambertMaterial,
  Shape,
  Sprite,
  SpriteMaterial,
  SRGBColorSpace,
  Vector2,
  Vector3,
  type Material,
  type Object3D,
} from 'three';
import { tokenValue } from '../../ui/colours.ts';
import type { Block, Cuboid, LoadScene } from './load-scene.ts';

/** The sizes are in millimetres. The cab and the wheels only show which way the truck stands. */
const CAB = { length: 1500, gap: 150, drop: 500 };
const WHEEL = { radius: 420, width: 300 };
const FLOOR_MM = 120;
const LABEL_MM = 430;

const colourOf = (token: string): Color => new Color(tokenValue(token));
const painted = (token: string): Material => new MeshLambertMaterial({ color: colourOf(token) });

function placing({ x, y, z, dx, dy, dz }: Cuboid): Matrix4 {
  return new Matrix4().makeScale(dx, dz, dy).setPosition(x + dx / 2, z + dz / 2, -y - dy / 2);
}

function outlines(cuboids: readonly Cuboid[], material: Material): LineSegments {
  const unit = new EdgesGeometry(new BoxGeometry()).getAttribute('position');
  const points = new Float32BufferAttribute(cuboids.length * unit.count * 3, 3);
  const point = new Vector3();
  cuboids.map(placing).forEach((matrix, index) => {
    for (let at = 0; at < unit.count; at++) {
      point.fromBufferAttribute(unit, at).applyMatrix4(matrix);
      points.setXYZ(index * unit.count + at, point.x, point.y, point.z);
    }
  });
  return new LineSegments(new BufferGeometry().setAttribute('position', points), material);
}

/**
 * Makes a mesh with one instance for each block, in their order. The faces are pushed back a little, so that the edges
 * show.
 */
export function solids(blocks: readonly Block[]): InstancedMesh {
  const material = new MeshLambertMaterial({ polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 });
  const mesh = new InstancedMesh(new BoxGeometry(), material, blocks.length);
  const colours = new Map([...new Set(blocks.map(({ colour }) => colour))].map((token) => [token, colourOf(token)]));
  const white = new Color('white');
  // The colour is mixed in sRGB, as CSS does it, so that it matches the key.
  const paled = (colour: Color): Color => colour.convertLinearToSRGB().lerp(white, 0.5).convertSRGBToLinear();
  blocks.forEach((block, index) => {
    mesh.setMatrixAt(index, placing(block));
    const colour = new Color(colours.get(block.colour));
    mesh.setColorAt(index, block.isPale ? paled(colour) : colour);
  });
  return mesh;
}

function labels(scene: LoadScene): Sprite[] {
  const materials = new Map([...new Set(scene.labels.map(({ text }) => text))].map((text) => [text, disc(text)]));
  return scene.labels.map(({ text, x, y, z, dx, dy, dz }) => {
    const sprite = new Sprite(materials.get(text));
    sprite.position.set(x + dx / 2, z + dz + LABEL_MM * 0.42, -y - dy / 2);
    sprite.scale.setScalar(LABEL_MM);
    return sprite;
  });
}

function disc(text: string): SpriteMaterial {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const pen = canvas.getContext('2d');
  if (pen) {
    pen.fillStyle = tokenValue('--surface');
    pen.arc(32, 32, 31, 0, 2 * Math.PI);
    pen.fill();
    Object.assign(pen, {
      fillStyle: tokenValue('--text'),
      textAlign: 'center',
      font: `700 42px ${tokenValue('--font')}`,
    });
    pen.fillText(text, 32, 47, 52);
  }
  return new SpriteMaterial({
    map: Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace }),
    alphaTest: 0.1,
  });
}

/**
 * Extrudes a side profile of the cab across the truck. The profile's points are shares of the cab's length and height.
 */
function cabPart(profile: number[][], frame: Cuboid, proud: number, token: string): Mesh {
  const height = CAB.drop + Math.min(frame.dz * 0.8, 1900);
  const points = profile.map(([along, up]) => new Vector2((along - 1) * CAB.length - CAB.gap, up * height - CAB.drop));
  const width = frame.dy * 0.94 + 2 * proud;
  const mesh = new Mesh(new ExtrudeGeometry(new Shape(points), { depth: width, bevelEnabled: false }), painted(token));
  mesh.position.set(-proud, 0, -(frame.dy + width) / 2);
  return mesh;
}

function truck({ frame, truck }: LoadScene): Object3D[] {
  const chassis = {
    x: -CAB.gap,
    y: frame.dy * 0.25,
    z: -3 * FLOOR_MM,
    dx: frame.dx,
    dy: frame.dy / 2,
    dz: 2 * FLOOR_MM,
  };
  const radius = Math.min(WHEEL.radius, frame.dy / 6);
  const [wheel, rubber] = [new CylinderGeometry(radius, radius, WHEEL.width, 24), painted('--tyre')];
  const rear = Math.min(truck?.axles?.rearXMm ?? frame.dx * 0.75, frame.dx);
  const wheels = [-CAB.gap - CAB.length / 2, rear].flatMap((x) =>
    [WHEEL.width / 2, frame.dy - WHEEL.width / 2].map((y) => {
      const mesh = new Mesh(wheel, rubber).rotateX(Math.PI / 2);
      mesh.position.set(x, -FLOOR_MM - radius, -y);
      return mesh;
    }),
  );
  return [
    solids([
      { ...frame, z: -FLOOR_MM, dz: FLOOR_MM, colour: '--line-strong' },
      { ...chassis, colour: '--tyre' },
    ]),
    outlines([frame], new LineBasicMaterial({ color: colourOf('--text-muted'), transparent: true, opacity: 0.6 })),
    // prettier-ignore
    cabPart([[0, 0], [1, 0], [1, 1], [0.2, 1], [0, 0.55]], frame, 0, '--cab'),
    // prettier-ignore
    cabPart([[0.013, 0.58], [0.65, 0.58], [0.65, 0.91], [0.16, 0.91]], frame, 12, '--tyre'),
    ...wheels,
  ];
}

/** Returns how far the drawing reaches outside the frame, in millimetres. */
export const marginsOf = (scene: LoadScene): { front: number; below: number } =>
  scene.truck ? { front: CAB.length + CAB.gap, below: FLOOR_MM + 2 * WHEEL.radius } : { front: 0, below: 0 };

/** Builds everything in the scene except the blocks' faces. */
export function trimmings(scene: LoadScene): Group {
  const dashed = new LineDashedMaterial({ color: colourOf('--accent'), dashSize: 70, gapSize: 50 });
  return new Group().add(
    outlines(
      scene.blocks,
      new LineBasicMaterial({ color: 'black', transparent: true, opacity: scene.truck ? 0.22 : 0.45 }),
    ),
    outlines(scene.gaps, dashed).computeLineDistances(),
    ...labels(scene),
    ...(scene.truck ? truck(scene) : []),
  );
}

/** Frees what the graphics card holds for these objects. */
export function dispose(group: Group): void {
  group.traverse((object) => {
    const { geometry, material } = object as Partial<Mesh<BufferGeometry, SpriteMaterial>>;
    if (object instanceof InstancedMesh) object.dispose();
    geometry?.dispose();
    material?.map?.dispose();
    material?.dispose();
  });
}

import type { Camera, OrthographicCamera, PerspectiveCamera } from 'three/webgpu';
import type { CameraFrame } from './frame.js';

/** Widens or narrows a camera's view to the shape of the picture. Its height stays. */
export function fitAspect(camera: Camera, aspect: number): void {
  const lens = camera as PerspectiveCamera | OrthographicCamera;
  if ('isPerspectiveCamera' in lens) lens.aspect = aspect;
  else if ('isOrthographicCamera' in lens) {
    const [middle, half] = [(lens.left + lens.right) / 2, ((lens.top - lens.bottom) * aspect) / 2];
    lens.left = middle - half;
    lens.right = middle + half;
  } else return;
  lens.updateProjectionMatrix();
}

/** Finds points of the world in the picture of a camera, as it stands now. */
export function createProjection(camera: Camera): CameraFrame['project'] {
  const [view, lens] = [camera.matrixWorldInverse.clone(), camera.projectionMatrix.clone()];
  const point = camera.position.clone();
  return (position) => {
    const depth = -point.copy(position).applyMatrix4(view).z;
    point.applyMatrix4(lens);
    return depth > 0 ? { x: (point.x + 1) / 2, y: (1 - point.y) / 2, z: depth } : undefined;
  };
}

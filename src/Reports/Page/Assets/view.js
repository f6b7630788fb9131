'use strict';

// The 3D view. Each solid's colour and opacity is one pixel of a texture, so that any selection costs six draw calls.
class View {
  static Side = 1024;
  static MostCorners = 200000;
  passes = [];

  constructor(canvas, solids, onPick) {
    this.solids = solids;
    this.renderer = new THREE.WebGLRenderer({ canvas, antialias: true, preserveDrawingBuffer: true });
    this.renderer.setClearColor(0xffffff);
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    const height = Math.ceil(solids.items.length / View.Side);
    this.paints = new THREE.DataTexture(new Uint8Array(4 * View.Side * height), View.Side, height);
    this.scene = new THREE.Scene();
    for (const layer of ['solid', 'ghost', 'top']) {
      this.add(layer, 'corners', THREE.Mesh).onBeforeRender = () => layer === 'top' && this.renderer.clearDepth();
      this.add(layer, 'edges', THREE.LineSegments);
    }
    this.camera = new THREE.PerspectiveCamera(30);
    this.camera.up.set(0, 0, 1);
    this.camera.position.set(-0.5, -0.72, 0.42);
    this.controls = new THREE.OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener('change', () => this.moved());
    this.extent = View.boxOf(solids.items).getSize(new THREE.Vector3()).length();
    this.resize();
    new ResizeObserver(() => this.resize()).observe(canvas);
    let pressed;
    canvas.addEventListener('pointerdown', event => pressed = event);
    canvas.addEventListener('click', event => Math.hypot(event.x - pressed.x, event.y - pressed.y) < 5 && onPick(this.pick(event)));
  }

  static boxOf(items) {
    return items.reduce((box, item) => box.union(item.box), new THREE.Box3());
  }

  add(layer, part, Kind) {
    const object = new Kind(this.solids.geometry(part), this.material(layer, part === 'edges'));
    Object.assign(object, { frustumCulled: false, renderOrder: this.passes.push({ layer, part, object }) });
    this.scene.add(object);
    return object;
  }

  material(layer, isEdge) {
    const isGhost = layer === 'ghost';
    return new THREE.ShaderMaterial({
      uniforms: { paints: { value: this.paints } },
      side: THREE.DoubleSide, forceSinglePass: true, transparent: layer !== 'solid', depthWrite: !isGhost,
      polygonOffset: !isEdge, polygonOffsetFactor: isGhost ? 2 : 1, polygonOffsetUnits: isGhost ? 4 : 1,
      vertexShader: `
        uniform sampler2D paints; attribute float item; varying vec4 paint; varying vec3 seen;
        void main() {
          paint = texelFetch(paints, ivec2(int(item) % ${View.Side}, int(item) / ${View.Side}), 0);
          seen = (modelViewMatrix * vec4(position, 1.)).xyz;
          gl_Position = projectionMatrix * vec4(seen, 1.);
        }`,
      fragmentShader: `
        varying vec4 paint; varying vec3 seen;
        void main() {
          ${isEdge ? 'gl_FragColor = vec4(paint.rgb * .66, min(1., paint.a * 2.));' : `
          float light = abs(dot(normalize(cross(dFdx(seen), dFdy(seen))), normalize(vec3(-.3, .75, .6))));
          gl_FragColor = vec4(paint.rgb * (.83 + .17 * light), paint.a);`}
        }`,
    });
  }

  resize() {
    const { clientWidth, clientHeight } = this.renderer.domElement;
    if (!clientHeight || this.size === `${clientWidth} ${clientHeight}`) return;
    this.size = `${clientWidth} ${clientHeight}`;
    this.renderer.setSize(clientWidth, clientHeight, false);
    this.camera.aspect = clientWidth / clientHeight;
    this.redraw();
  }

  // paintOf gives a solid's colour as 0xRRGGBB and its opacity, and whether it shows through what stands in front.
  paint(paintOf) {
    const layers = { solid: [], ghost: [], top: [] }, ends = { corners: 0, edges: 0 };
    this.solids.items.forEach((item, i) => {
      const [colour, opacity, isOnTop] = paintOf(item);
      Object.assign(item, { opacity, isOnTop });
      if (opacity > 0) layers[isOnTop ? 'top' : opacity < 1 ? 'ghost' : 'solid'].push(item);
      this.paints.image.data.set([colour >> 16, colour >> 8 & 255, colour & 255, Math.round(255 * opacity)], 4 * i);
    });
    for (const { layer, part, object } of this.passes) {
      const start = ends[part];
      ends[part] = this.solids.list(part, layers[layer], start);
      object.geometry.setDrawRange(start, ends[part] - start);
    }
    this.corners = ends.corners;
    this.paints.needsUpdate = true;
    this.redraw();
  }

  redraw() {
    this.pending ||= requestAnimationFrame(() => this.draw(this.isDrafting));
  }

  draw(isDraft) {
    const distance = this.camera.position.distanceTo(this.controls.target);
    Object.assign(this.camera, { near: distance / 50, far: 2 * (distance + this.extent) }).updateProjectionMatrix();
    this.passes.forEach(({ layer, part, object }) => object.visible = !isDraft || (part === 'corners' && layer !== 'ghost'));
    this.renderer.render(this.scene, this.camera);
    this.pending = 0;
  }

  // A large model is moved without its edges and ghosts, which cost the most, and gets them back once it rests.
  moved() {
    this.isDrafting = this.corners > View.MostCorners;
    this.redraw();
    clearTimeout(this.resting);
    if (this.isDrafting) this.resting = setTimeout(() => { this.isDrafting = false; this.redraw(); }, 300);
  }

  // Keeps the direction, and steps back until every corner of these solids is in sight.
  fit(items) {
    if (!items.length) return;
    const { camera, controls } = this, centre = View.boxOf(items).getCenter(new THREE.Vector3());
    const back = camera.position.clone().sub(controls.target).normalize(), inverse = camera.quaternion.clone().invert();
    const tan = Math.tan(camera.fov * Math.PI / 360) / 1.12, point = new THREE.Vector3();
    let distance = 5;
    for (const { shape, corner } of items) {
      for (let i = 0; i < shape.points.length; i += 3) {
        point.fromArray(shape.points, i).add(corner).sub(centre).applyQuaternion(inverse);
        distance = Math.max(distance, point.z + Math.max(Math.abs(point.y), Math.abs(point.x) / camera.aspect) / tan);
      }
    }
    controls.target.copy(centre);
    camera.position.copy(centre).addScaledVector(back, distance);
    controls.update();
  }

  // What is drawn solid comes first, then ghosted members, then ghosted boards.
  pick({ offsetX, offsetY, target }) {
    const caster = new THREE.Raycaster(), timber = this.solids.items.filter(item => item.row && item.opacity > 0);
    caster.setFromCamera({ x: 2 * offsetX / target.clientWidth - 1, y: 1 - 2 * offsetY / target.clientHeight }, this.camera);
    const among = test => Solids.hit(caster.ray, timber.filter(test));
    const solid = among(item => item.isOnTop) ?? among(item => item.opacity === 1);
    return (solid ?? among(item => !item.isGhost) ?? among(item => item.isGhost))?.row;
  }
}

import { Box, Text } from 'tessera-tui';
import { Image, type RgbaFrame } from 'tessera-tui/graphics';
import type { Meta, StoryObj } from 'tessera-tui/testing';

type Pixel = [red: number, green: number, blue: number, alpha: number];

/** Makes its pixels when they are first read. `pixel` is given a place from 0 to 1 each way. */
function draw(width: number, height: number, pixel: (u: number, v: number) => Pixel): RgbaFrame {
  let made: Uint8ClampedArray | undefined;
  return {
    width,
    height,
    get data() {
      if (made) return made;
      made = new Uint8ClampedArray(width * height * 4);
      for (let at = 0; at < width * height; at++) made.set(pixel((at % width) / width, at / width / height), at * 4);
      return made;
    },
  };
}

const sunset = draw(480, 240, (u, v) => {
  if (v > 0.82 + 0.06 * Math.sin(u * 7 + 2)) return [46, 32, 84, 255];
  if (v > 0.66 + 0.08 * Math.sin(u * 11) + 0.03 * Math.sin(u * 29)) return [88, 48, 112, 255];
  if (Math.hypot((u - 0.5) * 2, v - 0.5) < 0.26) return [255, 290 - v * 170, 130, 255];
  return [50 + v * 330, 40 + v * 110, 130 - v * 50, 255];
});

const ring = draw(240, 240, (u, v) => {
  const angle = Math.atan2(v - 0.5, u - 0.5);
  const wave = (turn: number): number => 150 + 105 * Math.cos(angle + turn * 2.1);
  return [wave(0), wave(1), wave(2), Math.abs(Math.hypot(u - 0.5, v - 0.5) - 0.37) < 0.13 ? 255 : 0];
});

const flower = draw(480, 480, (u, v) => {
  const [radius, angle] = [Math.hypot(u - 0.5, v - 0.5), Math.atan2(v - 0.5, u - 0.5)];
  const isOn = [0.4 + 0.07 * Math.cos(angle * 6), 0.16].some((ring) => Math.abs(radius - ring) < 0.004);
  return [60 + u * 170, 150 - u * 60, 230, isOn ? 255 : 0];
});

export default {
  title: 'Graphics/Image',
  component: Image,
  argTypes: {
    fit: { options: ['contain', 'crop', 'scale'] },
    protocol: { options: ['auto', 'kitty', 'iterm2', 'sixel', 'half-block'] },
  },
  parameters: { columns: 60, rows: 15 },
} satisfies Meta<typeof Image>;

export const Sunset: StoryObj<typeof Image> = {
  args: { alt: 'The sun sets behind hills', fit: 'contain', protocol: 'auto' },
  render: (args) => <Image {...args} src={sunset} flexGrow={1} />,
};

export const Fits: StoryObj = {
  parameters: { rows: 10 },
  render: () => (
    <Box gap={1}>
      {(['contain', 'crop', 'scale'] as const).map((fit) => (
        <Image
          key={fit}
          src={sunset}
          fit={fit}
          width={19}
          height={10}
          borderStyle="round"
          borderColor="border.unfocused"
          borderTitle={fit}
        />
      ))}
    </Box>
  ),
};

export const Transparent: StoryObj = {
  parameters: { columns: 46, rows: 10 },
  render: () => (
    <Box gap={2}>
      <Image src={ring} height={10} alt="A ring of colours" />
      <Image src={ring} height={10} alt="The same on blue" backgroundColor="#203050" paddingX={2} />
    </Box>
  ),
};

export const LineArt: StoryObj = {
  parameters: { columns: 40, rows: 16 },
  render: () => <Image src={flower} flexGrow={1} alt="The outline of a flower" />,
};

export const Damaged: StoryObj = {
  parameters: { rows: 4 },
  render: () => (
    <Box flexDirection="column">
      <Text>An image that cannot be read shows its alt text:</Text>
      <Image src={NOT_AN_IMAGE} alt="Sales by quarter" borderStyle="round" paddingX={1} />
    </Box>
  ),
};

const NOT_AN_IMAGE = new Uint8Array(4);

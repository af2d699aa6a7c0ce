/** Labels are painted on canvases, which need no font file of their own and shape any script. */
import { CanvasTexture, SRGBColorSpace } from 'three';

const SIZE = 192;

function painted(width: number, height: number, paint: (pen: CanvasRenderingContext2D) => void): CanvasTexture {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d');
  if (pen) paint(pen);
  return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace, anisotropy: 8 });
}

export function labelTexture(letter: string, id: string, colour: string, heightToWidth: number): CanvasTexture {
  const height = Math.round(SIZE * Math.min(6, Math.max(0.2, heightToWidth)));
  const unit = Math.min(SIZE, height);
  const { fontFamily } = getComputedStyle(document.body);
  return painted(SIZE, height, (pen) => {
    pen.fillStyle = colour;
    pen.fillRect(0, 0, SIZE, height);
    pen.strokeStyle = '#0008';
    pen.lineWidth = 7;
    pen.strokeRect(0, 0, SIZE, height);
    pen.fillStyle = '#000';
    pen.textAlign = 'center';
    pen.font = `700 ${unit * 0.46}px ${fontFamily}`;
    pen.fillText(letter, SIZE / 2, height / 2 + unit * 0.02);
    pen.font = `600 ${unit * 0.3}px ${fontFamily}`;
    pen.fillText(id, SIZE / 2, height / 2 + unit * 0.35, SIZE * 0.92);
  });
}

/** The engineer's quartered circle. */
export function centreTexture(): CanvasTexture {
  const middle = SIZE / 2;
  return painted(SIZE, SIZE, (pen) => {
    const sector = (colour: string, radius: number, fromQuarter: number, quarters: number): void => {
      pen.fillStyle = colour;
      pen.beginPath();
      pen.moveTo(middle, middle);
      pen.arc(middle, middle, radius, (fromQuarter * Math.PI) / 2, ((fromQuarter + quarters) * Math.PI) / 2);
      pen.fill();
    };
    sector('#000', middle, 0, 4);
    sector('#fff', middle * 0.84, 0, 1);
    sector('#fff', middle * 0.84, 2, 1);
  });
}

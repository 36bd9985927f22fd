import { resolve } from 'node:path';
import { Image } from '@tessera/graphics';
import { Text } from '@tessera/react';
import { type ReactNode, useEffect, useState } from 'react';
import type { BlockOf } from './blocks.js';
import { imageLabel } from './spans.js';
import { MARK_STYLES } from './spans-view.js';
import { type Alignment, FLEX_ALIGNMENT, useView } from './view-context.js';

/** An address with a scheme, or one that names a host, which on Windows would open a network share. */
const NOT_LOCAL = /^(?:[a-z][a-z\d+.-]+:|[\\/]{2}|$)/i;

function localPath(src: string, directory: string): string | undefined {
  try {
    const path = decodeURIComponent(src.replace(/[?#].*/s, ''));
    return NOT_LOCAL.test(path) ? undefined : resolve(directory, path);
  } catch {
    return undefined;
  }
}

/** An image that stands alone in its paragraph: the picture if it can be had, and otherwise its alt text. */
export function ImageView({ block: { src, alt }, align }: { block: BlockOf<'image'>; align?: Alignment }): ReactNode {
  const { part, baseDirectory = '.', loadImage } = useView();
  const [loaded, setLoaded] = useState<{ src: string; picture: string | Uint8Array | undefined }>();
  const [failed, setFailed] = useState<unknown>();
  useEffect(() => {
    if (!loadImage) return undefined;
    let isWanted = true;
    const show = (picture?: string | Uint8Array): void => void (isWanted && setLoaded({ src, picture }));
    Promise.resolve(src)
      .then(loadImage)
      .then(show, () => show());
    return () => {
      isWanted = false;
    };
  }, [src, loadImage]);

  const picture = !loadImage ? localPath(src, baseDirectory) : loaded?.src === src ? loaded.picture : undefined;
  const label = imageLabel(alt);
  const altText = part('altText', MARK_STYLES.altText);
  if (picture === undefined || picture === failed) {
    return (
      <Text literal textAlign={align} {...altText}>
        {label}
      </Text>
    );
  }
  return (
    <Image
      src={picture}
      alt={label}
      onError={() => setFailed(picture)}
      styles={{ alt: { italic: false } }}
      {...part('image', { alignSelf: FLEX_ALIGNMENT[align ?? 'left'] })}
    />
  );
}

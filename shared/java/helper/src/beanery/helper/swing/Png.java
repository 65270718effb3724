package beanery.helper.swing;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Encodes an RGB image as a PNG for speed, not size: ImageIO takes about as long as building and painting the form. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte FILTER_LEFT = 1;
    private static final byte FILTER_ABOVE = 2;

    private ByteBuffer out = ByteBuffer.allocate(1 << 16);

    Png(BufferedImage image) {
        out.put(SIGNATURE);
        int header = begin("IHDR");
        out.putInt(image.getWidth()).putInt(image.getHeight()).put(new byte[] {8, 2, 0, 0, 0});
        end(header);
        int data = begin("IDAT");
        writeRows(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), image.getWidth(), image.getHeight());
        end(data);
        end(begin("IEND"));
    }

    byte[] bytes() {
        return out.array();
    }

    int length() {
        return out.position();
    }

    private void writeRows(int[] pixels, int width, int height) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        byte[] row = new byte[1 + 3 * width];
        byte[] repeated = new byte[row.length];
        row[0] = FILTER_LEFT;
        repeated[0] = FILTER_ABOVE;
        for (int start = 0; start < width * height; start += width) {
            boolean repeats = start > 0 && Arrays.equals(pixels, start - width, start, pixels, start, start + width);
            for (int x = 0, at = 1, left = 0; !repeats && x < width; x++) {
                int pixel = pixels[start + x];
                row[at++] = (byte) ((pixel >> 16) - (left >> 16));
                row[at++] = (byte) ((pixel >> 8) - (left >> 8));
                row[at++] = (byte) (pixel - left);
                left = pixel;
            }
            deflater.setInput(repeats ? repeated : row);
            while (!deflater.needsInput()) drain(deflater);
        }
        deflater.finish();
        while (!deflater.finished()) drain(deflater);
        deflater.end();
    }

    /** Always leaves room for the chunk's checksum and the last chunk. */
    private void drain(Deflater deflater) {
        if (out.remaining() < 4096) out = ByteBuffer.allocate(out.capacity() * 2).put(out.flip());
        out.position(out.position() + deflater.deflate(out.array(), out.position(), out.remaining() - 16));
    }

    private int begin(String type) {
        int start = out.position();
        out.putInt(0).put(type.getBytes(StandardCharsets.US_ASCII));
        return start;
    }

    private void end(int start) {
        CRC32 checksum = new CRC32();
        checksum.update(out.array(), start + 4, out.position() - start - 4);
        out.putInt(start, out.position() - start - 8).putInt((int) checksum.getValue());
    }
}

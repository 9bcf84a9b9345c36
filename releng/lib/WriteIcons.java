import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/** {@code WriteIcons SVG FOLDER}: writes the icon as each system wants it. JSVG draws it. */
public final class WriteIcons {
  private static final List<Integer> ICO_SIZES = List.of(16, 24, 32, 48, 64, 256);
  private static final Map<String, Integer> ICNS_SIZES =
      new TreeMap<>(Map.of("ic07", 128, "ic08", 256, "ic09", 512, "ic11", 32, "ic12", 64));
  private static final int MOST_BYTES = 1 << 20;

  private final SVGDocument drawing;

  private WriteIcons(SVGDocument drawing) {
    this.drawing = drawing;
  }

  public static void main(String[] arguments) throws IOException {
    System.setProperty("java.awt.headless", "true");
    var icons = new WriteIcons(new SVGLoader().load(Path.of(arguments[0]).toUri().toURL()));
    Path folder = Files.createDirectories(Path.of(arguments[1]));
    Files.write(folder.resolve("towbar.png"), icons.png(256));
    Files.write(folder.resolve("towbar.ico"), icons.ico());
    Files.write(folder.resolve("towbar.icns"), icons.icns());
  }

  private byte[] png(int size) throws IOException {
    var image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    drawing.render(null, graphics, new ViewBox(size, size));
    graphics.dispose();
    var bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  /**
   * A header, 16 bytes that describe each image, and then the images. A size of 256 is stored as 0.
   */
  private byte[] ico() throws IOException {
    ByteBuffer file = ByteBuffer.allocate(MOST_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    file.putShort((short) 0).putShort((short) 1).putShort((short) ICO_SIZES.size());
    int end = file.position() + 16 * ICO_SIZES.size();
    for (int size : ICO_SIZES) {
      byte[] image = png(size);
      file.put((byte) size)
          .put((byte) size)
          .putShort((short) 0)
          .putShort((short) 1)
          .putShort((short) 32);
      file.putInt(image.length).putInt(end).put(end, image);
      end += image.length;
    }
    return Arrays.copyOf(file.array(), end);
  }

  /** The file, and each image in it, starts with a type and a length that counts those 8 bytes. */
  private byte[] icns() throws IOException {
    ByteBuffer file = ByteBuffer.allocate(MOST_BYTES);
    file.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(0);
    for (Map.Entry<String, Integer> kind : ICNS_SIZES.entrySet()) {
      byte[] image = png(kind.getValue());
      file.put(kind.getKey().getBytes(StandardCharsets.US_ASCII))
          .putInt(8 + image.length)
          .put(image);
    }
    file.putInt(4, file.position());
    return Arrays.copyOf(file.array(), file.position());
  }
}

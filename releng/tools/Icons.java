import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.attributes.ViewBox;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/**
 * Draws the logo as each system's kind of icon. Arguments: the SVG file, and a folder to write to.
 */
final class Icons {
  private Icons() {}

  public static void main(String[] arguments) throws IOException {
    SVGDocument logo =
        Objects.requireNonNull(
            new SVGLoader().load(Path.of(arguments[0]).toUri().toURL()), arguments[0]);
    Path folder = Files.createDirectories(Path.of(arguments[1]));
    ImageIO.write(draw(logo, 256), "png", folder.resolve("dea-workbench.png").toFile());
    write(logo, folder, "ico", 16, 24, 32, 48, 64, 256);
    write(logo, folder, "icns", 128, 256, 512, 1024);
  }

  private static void write(SVGDocument logo, Path folder, String format, int... sizes)
      throws IOException {
    Path file = folder.resolve("dea-workbench." + format);
    Files.deleteIfExists(file);
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (format.equals("ico")) {
      // As plain bitmaps, the images would get red and blue swapped.
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionType("BI_PNG");
    }
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (int size : sizes) {
        writer.writeToSequence(new IIOImage(draw(logo, size), null, null), settings);
      }
      writer.endWriteSequence();
    }
  }

  private static BufferedImage draw(SVGDocument logo, int size) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_4BYTE_ABGR);
    Graphics2D canvas = image.createGraphics();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    logo.render((Component) null, canvas, new ViewBox(size, size));
    canvas.dispose();
    return image;
  }
}

package hoare.server.playground;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Serves the page's files, all from hoare's own jars. Jetty's handler for files cannot open a jar
 * whose path is not ASCII.
 */
final class Assets extends Handler.Abstract {
  private static final String EDITOR_PATH = "/codemirror/";
  private static final String EDITOR = "/META-INF/resources/webjars/codemirror/5.65.19/";

  /** No name of this form leads out of its folder. */
  private static final Pattern FILE = Pattern.compile("(/[a-z-]+){1,5}\\.(html|css|js|svg)");

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    String asked = Request.getPathInContext(request);
    String path = asked.equals("/") ? "/index.html" : asked;
    if (!FILE.matcher(path).matches()) {
      return false;
    }
    String name =
        path.startsWith(EDITOR_PATH)
            ? EDITOR + path.substring(EDITOR_PATH.length())
            : "page" + path;
    try (InputStream file = Assets.class.getResourceAsStream(name)) {
      if (file == null) {
        return false;
      }
      response
          .getHeaders()
          .put(HttpHeader.CONTENT_TYPE, MimeTypes.DEFAULTS.getMimeByExtension(path));
      response.write(true, ByteBuffer.wrap(file.readAllBytes()), callback);
      return true;
    }
  }
}

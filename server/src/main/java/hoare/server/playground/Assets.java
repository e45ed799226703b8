package hoare.server.playground;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.eclipse.jetty.server.handler.ResourceHandler;
import org.eclipse.jetty.util.resource.Resource;
import org.eclipse.jetty.util.resource.ResourceFactory;

/** The files that are served. All come from hoare's own jars. */
final class Assets {
  private static final String PAGE = "hoare/server/playground/page";
  private static final String EXAMPLES = "hoare/server/playground/examples";
  private static final String EDITOR = "META-INF/resources/webjars/codemirror/5.65.19";

  private final ResourceFactory resources;

  /** The jars stay open until the server stops. */
  Assets(Server server) {
    resources = ResourceFactory.of(server);
  }

  Path examples() {
    return folder(EXAMPLES).getPath();
  }

  Handler handler() {
    return new Handler.Sequence(served(EDITOR, "/codemirror"), served(PAGE, "/"));
  }

  private Handler served(String folder, String path) {
    ResourceHandler files = new ResourceHandler();
    files.setDirAllowed(false);
    files.setWelcomeFiles("index.html");
    ContextHandler context = new ContextHandler(files, path);
    context.setBaseResource(folder(folder));
    return context;
  }

  /** The first of that name, since a class path may have a jar twice. */
  private Resource folder(String name) {
    return resources.newResource(requireNonNull(Assets.class.getResource("/" + name)));
  }
}

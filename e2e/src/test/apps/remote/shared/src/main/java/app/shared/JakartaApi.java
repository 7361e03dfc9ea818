package app.shared;

import jakarta.ws.rs.*;
import jakarta.ws.rs.core.EntityPart;
import java.io.IOException;
import java.util.List;

@Path("/echo")
@Produces("application/json")
public interface JakartaApi {
    @GET
    @Path("{first}/{id: \\d+}")
    List<String> path(@PathParam("first") String first, @PathParam("id") long id);

    @GET
    List<String> query(
            @QueryParam("q") String text,
            @QueryParam("tag") List<String> tags,
            @QueryParam("order") Order order,
            @HeaderParam("X-One") String one);

    @PUT
    @Consumes("application/json")
    List<Order> put(List<Order> orders);

    @POST
    @Path("form")
    @Produces("text/plain;charset=UTF-8")
    String form(@FormParam("name") String name);

    @POST
    @Path("upload")
    @Consumes("multipart/form-data")
    List<String> upload(@FormParam("file") EntityPart file, @FormParam("caption") String caption) throws IOException;

    @GET
    @Path("nothing")
    Note nothing();

    @DELETE
    void delete();
}

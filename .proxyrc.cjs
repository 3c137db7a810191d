// Parcel's dev server tells versions of a file apart by the second. After two saves within one, it would tell the
// browser to keep the first.
module.exports = (server) =>
  server.use((request, _response, next) => {
    delete request.headers["if-modified-since"];
    next();
  });

import { RenderSystem } from "./render-system";
import { Renderer } from "./three-renderer";

// The page's second script, so that the title needn't wait for three.js. Parcel packs a script of its own 9 KB
// smaller than the same code behind an import().
RenderSystem.Renderer = Renderer;

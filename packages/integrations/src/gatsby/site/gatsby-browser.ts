import "fenceline/style.css";
import "fenceline/client/auto";

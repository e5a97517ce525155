//! A small area, "Castles: The Keep", and the archives that hold it.

use super::erf::{self, erf};
use super::gff::*;

pub const NOTES: &[u8] = b"The key is under the anvil.\r\n";

pub fn are() -> Node {
    let name = loc_string(NONE, &[(0, b"Castles: The Keep"), (10, b"Zamki: Wie\xbfa")]);
    Node::new(
        NONE,
        [
            ("ID", int(-1)),
            ("Creator_ID", int(-1)),
            ("Version", dword(17)),
            ("Tag", string("TheKeep")),
            ("Name", name),
            ("ResRef", resref("keep")),
            ("Comments", string("The first area of the module.")),
            ("Expansion_List", list([])),
            ("Flags", dword(4)),
            ("ModSpotCheck", int(-2)),
            ("ModListenCheck", int(5)),
            ("MoonAmbientColor", dword(0x30_2010)),
            ("MoonDiffuseColor", dword(0xc8_6564)),
            ("MoonFogAmount", byte(9)),
            ("MoonFogColor", dword(0x64_3332)),
            ("MoonShadows", byte(0)),
            ("SunAmbientColor", dword(0x66_5544)),
            ("SunDiffuseColor", dword(0xdd_eeff)),
            ("SunFogAmount", byte(6)),
            ("SunFogColor", dword(0x91_7e68)),
            ("SunShadows", byte(1)),
            ("IsNight", byte(0)),
            ("LightingScheme", byte(7)),
            ("ShadowOpacity", byte(60)),
            ("FogClipDist", float(55.5)),
            ("SkyBox", byte(8)),
            ("DayNightCycle", byte(1)),
            ("ChanceRain", int(30)),
            ("ChanceSnow", int(10)),
            ("ChanceLightning", int(20)),
            ("WindPower", int(2)),
            ("LoadScreenID", word(11)),
            ("PlayerVsPlayer", byte(1)),
            ("NoRest", byte(1)),
            ("Width", int(4)),
            ("Height", int(3)),
            ("OnEnter", resref("keep_enter")),
            ("OnExit", resref("keep_exit")),
            ("OnHeartbeat", resref("keep_beat")),
            ("OnUserDefined", resref("keep_user")),
            ("TileBrdrDisabled", byte(0)),
            ("Tileset", resref("tcn01")),
            ("Tile_List", list((0..12).map(tile))),
        ],
    )
}

/// The ground rises to the north-east.
pub const TILE_HEIGHTS: [i32; 12] = [0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 2];

fn tile(index: u8) -> Node {
    Node::new(
        1,
        [
            ("Tile_ID", int(100 + i32::from(index))),
            ("Tile_Orientation", int(i32::from(index % 4))),
            ("Tile_Height", int(TILE_HEIGHTS[usize::from(index)])),
            ("Tile_MainLight1", byte(16 + index)),
            ("Tile_MainLight2", byte(31 - index)),
            ("Tile_SrcLight1", byte(index)),
            ("Tile_SrcLight2", byte(15 - index)),
            ("Tile_AnimLoop1", byte(index & 1)),
            ("Tile_AnimLoop2", byte(index >> 1 & 1)),
            ("Tile_AnimLoop3", byte(index >> 2 & 1)),
        ],
    )
}

fn floats<const N: usize>(labels: [&'static str; N], numbers: [f32; N]) -> impl Iterator<Item = (&'static str, Raw)> {
    labels.into_iter().zip(numbers.map(float))
}

fn object(id: u32, tag: &str, template: &str) -> Node {
    Node::new(id, [("Tag", string(tag)), (if id == 11 { "ResRef" } else { "TemplateResRef" }, resref(template))])
}

fn placed(id: u32, tag: &str, template: &str, position: [f32; 3]) -> Node {
    object(id, tag, template).and(floats(["XPosition", "YPosition", "ZPosition"], position))
}

fn turned(id: u32, tag: &str, template: &str, position: [f32; 3], direction: [f32; 2]) -> Node {
    placed(id, tag, template, position).and(floats(["XOrientation", "YOrientation"], direction))
}

fn fixed(id: u32, tag: &str, template: &str, name: &str, place: [f32; 4]) -> Node {
    object(id, tag, template).and([("LocName", english(name))]).and(floats(["X", "Y", "Z", "Bearing"], place))
}

fn variable(name: &str, kind: u32, value: Raw) -> Node {
    Node::new(0, [("Name", string(name)), ("Type", dword(kind)), ("Value", value)])
}

pub fn git() -> Node {
    let properties = [
        ("AmbientSndDay", int(12)),
        ("AmbientSndNight", int(13)),
        ("AmbientSndDayVol", int(64)),
        ("AmbientSndNitVol", int(48)),
        ("EnvAudio", int(5)),
        ("MusicBattle", int(34)),
        ("MusicDay", int(1)),
        ("MusicNight", int(3)),
        ("MusicDelay", int(45_000)),
    ];
    let guard = turned(4, "Guard", "nw_guard", [12.0, 8.0, 0.25], [0.0, -1.0]).and([("FirstName", english("Aldric"))]);
    let gate = fixed(8, "Gate", "nw_door_strong", "Gate", [15.0, 10.0, 0.5, -1.0]);
    let corners = [[0.0, 0.0, 0.0], [6.0, 0.0, 0.0], [3.0, 5.0, 0.5]];
    let rats = placed(7, "Rats", "keep_rats", [2.0, 21.0, 0.0])
        .and([("Geometry", list(corners.map(|corner| Node::new(1, floats(["X", "Y", "Z"], corner)))))]);
    let corners = [[0.0, 0.0, 0.25], [4.0, 0.0, 0.25], [4.0, 2.0, 0.25], [0.0, 2.0, 0.25]];
    let points = corners.map(|corner| Node::new(3, floats(["PointX", "PointY", "PointZ"], corner)));
    let road = turned(1, "ToRoad", "newtransition", [13.0, 1.0, 0.0], [0.0, 1.0]).and([("Geometry", list(points))]);
    let placeables = [
        fixed(9, "Chest", "plc_chest1", "Chest", [35.0, 25.0, 10.0, 0.0]),
        fixed(9, "Anvil", "plc_anvil", "Anvil", [24.0, 14.0, 5.0, 0.5]),
        fixed(9, "Well", "plc_well", "Well", [7.0, 15.0, 0.0, 1.25]),
    ];
    let variables =
        [variable("Visits", 1, int(3)), variable("Toll", 2, float(2.5)), variable("Lord", 3, string("Maren"))];
    Node::new(
        NONE,
        [
            ("AreaProperties", Raw::Struct(Node::new(100, properties))),
            ("Creature List", list([guard])),
            ("Door List", list([gate])),
            ("Encounter List", list([rats])),
            ("List", list([turned(0, "GateKey", "keep_key", [24.5, 14.5, 5.0], [1.0, 0.0])])),
            ("SoundList", list([placed(6, "Wind", "windgust", [33.0, 27.0, 11.5])])),
            ("StoreList", list([turned(11, "Smithy", "keep_smithy", [26.0, 16.0, 5.0], [-1.0, 0.0])])),
            ("TriggerList", list([road])),
            ("WaypointList", list([turned(5, "WP_Start", "nw_waypoint001", [15.0, 5.0, 0.0], [0.6, 0.8])])),
            ("Placeable List", list(placeables)),
            ("VarTable", list(variables)),
        ],
    )
}

pub fn gic() -> Node {
    let comment = |id, text| Node::new(id, [("Comment", string(text))]);
    Node::new(
        NONE,
        [
            ("Creature List", list([comment(4, "Asks for the toll.")])),
            ("Door List", list([comment(8, "Locked at night.")])),
            ("Encounter List", list([comment(7, "Three rats at most.")])),
            ("List", list([comment(0, "Opens the gate.")])),
            ("SoundList", list([comment(6, "Heard on the tower.").and([("PlayInToolset", byte(1))])])),
            ("StoreList", list([comment(11, "Sells arms.")])),
            ("TriggerList", list([comment(1, "Leads to the road.")])),
            ("WaypointList", list([comment(5, "The party starts here.")])),
            ("Placeable List", list(["Holds the pay.", "Hides the key.", "Has run dry."].map(|text| comment(9, text)))),
        ],
    )
}

pub fn module() -> Vec<u8> {
    let [are, git, gic] = [are().file("ARE "), git().file("GIT "), gic().file("GIC ")];
    let members: [erf::Member; 4] =
        [("keep", erf::ARE, &are), ("keep", erf::GIT, &git), ("keep", erf::GIC, &gic), ("notes", erf::TXT, NOTES)];
    erf("MOD V1.0", 8, &members)
}

pub fn export() -> Vec<u8> {
    erf("ERF V1.1", 0, &[("keep", erf::ARE, &are().file("ARE ")), ("notes_on_the_border_keep", erf::TXT, NOTES)])
}

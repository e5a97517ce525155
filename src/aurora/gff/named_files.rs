//! The kinds of file that the resrefs under a label name.

use crate::tree::Kinds;

/// `None` leaves it to the list that the field is in, which for a blueprint tells its kind.
pub(super) fn kinds(label: &str) -> Option<Kinds> {
    Some(match label {
        "TemplateResRef" | "ResRef" => return None,
        "Creature List" | "CreatureList" => &["UTC"],
        "Door List" => &["UTD"],
        "Encounter List" => &["UTE"],
        "List" | "ItemList" | "Equip_ItemList" | "InventoryRes" | "EquippedRes" => &["UTI"],
        "SoundList" => &["UTS"],
        "StoreList" => &["UTM"],
        "TriggerList" => &["UTT"],
        "WaypointList" => &["UTW"],
        "Placeable List" => &["UTP"],
        "Conversation" => &["DLG"],
        "Tileset" => &["SET"],
        "Area_Name" | "Mod_Entry_Area" => &["ARE"],
        "Sound" => &["WAV"],
        "Mod_StartMovie" => &["BIK", "WBM"],
        "Active" | "EndConversation" | "EndConverAbort" => &["NCS", "NSS"],
        _ if ["On", "Script", "Mod_On"].iter().any(|start| label.starts_with(start)) => &["NCS", "NSS"],
        _ => &[],
    })
}

/**
 * Each instruction's opcode, then its operands by their roles. `&` marks one that must be a variable, `?` one that may
 * be left out, and `label` is where to jump.
 */
const TABLE = {
  Camera_Move: [0x01, 'x? y? z?'],
  Camera_Look: [0x02, 'x? y? z?'],
  Wait_Ticks: [0x03, 'ticks'],
  Inflict_Damage: [0x04, 'damage'],
  Jump: [0x05, 'label'],
  Enable_Player: [0x06, ''],
  Disable_Player: [0x07, ''],
  Script_End: [0x08, ''],
  Hide_Interface: [0x09, ''],
  Show_Interface: [0x0a, ''],
  Set_Tag_State: [0x0b, 'tag state'],
  Get_Tag_State: [0x0c, 'tag &result'],
  Def: [0x0d, 'value'],
  Add: [0x0e, '&variable amount'],
  Subtract: [0x0f, '&variable amount'],
  If_Equal: [0x10, 'x y label'],
  Set: [0x11, '&variable value'],
  Call: [0x12, 'label'],
  Return: [0x13, ''],
  If_Greater: [0x14, 'x y label'],
  If_Less: [0x15, 'x y label'],
  If_Not_Equal: [0x16, 'x y label'],
  Get_Life: [0x17, '&result'],
  Set_Life: [0x18, 'life'],
  Get_Oxygen: [0x19, '&result'],
  Set_Oxygen: [0x1a, 'oxygen'],
  End: [0x1b, ''],
  Get_My_Value: [0x1c, '&result'],
  // The dialect of 2000. The later engine gave these two opcodes to the two above.
  On_Init: [0x1b, ''],
  End_Init: [0x1c, ''],
  Add_Item: [0x1d, 'item'],
  Select_Weapon: [0x1e, 'item'],
  Block_Start: [0x1f, ''],
  Block_End: [0x20, ''],
  Init_Cameras: [0x21, 'count'],
  Select_Camera: [0x22, 'camera'],
  Set_Camera_Poly: [0x23, 'polygon'],
  Set_Camera_Pos: [0x24, 'x y z'],
  Set_Camera_YP: [0x25, 'yaw pitch'],
  Activate_Camera: [0x26, ''],
  Use_Camera: [0x27, 'camera'],
  Init_Paths: [0x28, 'count'],
  New_Path: [0x29, 'path count'],
  Dispose_Path: [0x2a, 'path'],
  Select_Path: [0x2b, 'path'],
  Set_Path_Move_Speed: [0x2c, 'speed'],
  Select_Point: [0x2d, 'point'],
  Set_Point_Poly: [0x2e, 'polygon'],
  Set_Point_Pos: [0x2f, 'x y z'],
  Set_Point_YP: [0x30, 'yaw pitch'],
  Start_Camera_On_Path: [0x31, 'path'],
  Set_Path_Roll_Speed: [0x32, 'speed'],
  Wait_For_Path: [0x33, ''],
  Change_Soundtrack: [0x34, 'track'],
  Set_Fog_Depth: [0x35, 'depth'],
  Set_Fog_Color: [0x36, 'red green blue'],
  Get_Fog_Depth: [0x37, '&result'],
  Get_Fog_Color: [0x38, '&red &green &blue'],
  Teleport_Player: [0x39, 'polygon'],
  Monster_New: [0x3a, '&result type polygon'],
  Monster_Sleep: [0x3b, '&monster'],
  Monster_Hurt: [0x3c, '&monster damage'],
  Monster_Attack: [0x3d, '&monster &target'],
  Monster_Move: [0x3e, '&monster polygon'],
  Monster_Select: [0x3f, '&result type polygon'],
  Monster_Get_Immunity: [0x40, '&monster damageType &result'],
  Monster_Set_Immunity: [0x41, '&monster damageType state'],
  Monster_Get_Weakness: [0x42, '&monster damageType &result'],
  Monster_Set_Weakness: [0x43, '&monster damageType state'],
  Monster_Get_Friend: [0x44, '&monster class &result'],
  Monster_Set_Friend: [0x45, '&monster class state'],
  Monster_Get_Enemy: [0x46, '&monster class &result'],
  Monster_Set_Enemy: [0x47, '&monster class state'],
  Monster_Get_Item: [0x48, '&monster &result'],
  Monster_Set_Item: [0x49, '&monster item'],
  Monster_Get_Nuke: [0x4a, 'x? y? z?'],
  Monster_Set_Nuke: [0x4b, 'x? y? z?'],
  Set_UnderFog_Depth: [0x4c, 'depth'],
  Set_UnderFog_Color: [0x4d, 'red green blue'],
  Get_UnderFog_Depth: [0x4e, '&result'],
  Get_UnderFog_Color: [0x4f, '&red &green &blue'],
  Get_Random: [0x50, '&result'],
  Set_Platform_State: [0x51, 'polygon state'],
  Get_Platform_State: [0x52, 'polygon &result'],
  Set_Light_State: [0x53, 'light state'],
  Get_Light_State: [0x54, 'light &result'],
  Get_Player_Poly: [0x55, '&result'],
  Get_Fog_Presence: [0x56, '&result'],
  Set_Fog_Presence: [0x57, 'state'],
  Get_UnderFog_Presence: [0x58, '&result'],
  Set_UnderFog_Presence: [0x59, 'state'],
  Remove_Item: [0x5a, 'item'],
  Player_Control: [0x5b, 'control ticks?'],
  Play_Sound: [0x5c, 'sound pitch'],
  Debug_Message: [0x5d, 'x? y? z?'],
  Monster_Get_Action: [0x5e, 'monster &result'],
  Monster_Get_Mode: [0x5f, 'monster &result'],
  Monster_Get_Vitality: [0x60, 'monster &result'],
  Monster_Set_Vitality: [0x61, 'monster vitality'],
  Not: [0x62, '&variable'],
  Start_Fade: [0x63, 'fade'],
  Get_Platform_Player_Control: [0x64, 'polygon &result'],
  Set_Platform_Player_Control: [0x65, 'polygon state'],
  Get_Platform_Monster_Control: [0x66, 'polygon &result'],
  Set_Platform_Monster_Control: [0x67, 'polygon state'],
  Get_Platform_Speed: [0x68, 'polygon &result'],
  Set_Platform_Speed: [0x69, 'polygon speed'],
  Get_Monster_Poly: [0x6a, '&monster &result'],
  Timer_Start: [0x6b, ''],
  Timer_Get: [0x6c, '&result'],
  Timer_Stop: [0x6d, ''],
  Display_Message: [0x6e, 'stringSet string'],
  Set_Motion_Sensor_State: [0x70, 'state'],
  Get_Motion_Sensor_State: [0x71, '&result x?'],
} as const;

export type InstructionName = keyof typeof TABLE;

const SYNONYMS: Record<string, InstructionName> = {
  Define: 'Def',
  'If_=': 'If_Equal',
  'If_>': 'If_Greater',
  'If_<': 'If_Less',
  'If_!=': 'If_Not_Equal',
  'If_!Equal': 'If_Not_Equal',
  '!': 'Not',
};

export interface Parameter {
  role: string;
  needsVariable: boolean;
  isOptional: boolean;
}

export interface Definition {
  name: InstructionName;
  opcode: number;
  parameters: Parameter[];
}

export const DEFINITIONS: readonly Definition[] = Object.entries(TABLE).map(([name, [opcode, operands]]) => ({
  name: name as InstructionName,
  opcode,
  parameters: (operands === '' ? [] : operands.split(' ')).map((word) => ({
    role: word.replace(/[&?]/g, ''),
    needsVariable: word.startsWith('&'),
    isOptional: word.endsWith('?'),
  })),
}));

export const INSTRUCTION_WORDS = [...Object.keys(TABLE), ...Object.keys(SYNONYMS)];

const byName = new Map<string, Definition | undefined>(DEFINITIONS.map((each) => [each.name.toLowerCase(), each]));
for (const [word, name] of Object.entries(SYNONYMS)) byName.set(word.toLowerCase(), byName.get(name.toLowerCase()));

/** In any letter case. */
export const definitionOf = (word: string) => byName.get(word.toLowerCase());
